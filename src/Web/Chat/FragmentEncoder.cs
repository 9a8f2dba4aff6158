using GiftChat.Pipeline.Turns;
using GiftChat.Web.Rendering;
using GiftChat.Web.Streaming;

namespace GiftChat.Web.Chat;

/// <summary>Gives each event of a turn as the new content of its region, from the top of the turn down.</summary>
internal sealed class FragmentEncoder(HttpContext http, EventStream stream, ChatViews views, ChatView chat)
{
    private readonly ProseStream prose = new();
    private bool showsSkeleton;
    private bool owesPills;

    public async Task EncodeAsync(TurnUpdate update, bool skeleton)
    {
        var (turn, events) = update;
        var view = (turn.IsRunning ? new TurnView(turn, chat) : await views.EndedAsync(chat, turn)) with { ShowsSkeleton = skeleton };

        var text = prose.Next(view, isPause: events.Count == 0);
        if (events.OfType<CardsPicked>().Any() || skeleton != showsSkeleton)
        {
            // Text that stands above the cards goes in their event: a second swap would hold them up on a slow phone.
            var above = chat.TextFollowsCards ? null : text?.Html;
            text = above is null ? text : null;
            showsSkeleton = skeleton;
            stream.Add("products", above + await IntoAsync("products", "Turns/_Products", view));
        }

        if (text is var (name, html))
        {
            stream.Add(name, html);
        }

        if (events.OfType<ComponentsChanged>().Any())
        {
            await AddAsync("components", "Turns/_Components", view);
        }

        // Pills sit under the cards: sent a moment before them, they would only jump.
        owesPills |= events.OfType<Understood>().Any();
        if (owesPills && (skeleton || turn.Answer is not { Reading.WantsCards: true, Cards: null, Outcome: null }))
        {
            owesPills = false;
            await AddAsync("pills", "Turns/_Pills", view);
        }

        if (events.OfType<Suggested>().Any())
        {
            await AddAsync("suggestions", "Turns/_Suggestions", view);
        }

        if (events.OfType<Ended>().Any())
        {
            stream.Add("end", string.Concat(
                await IntoAsync("about", "Turns/_About", view),
                await IntoAsync("notes", "Turns/_Notes", view),
                await IntoAsync("end", "Turns/_End", view with { IsAnnounced = true }),
                await FrameAsync(view)));
        }
    }

    /// <summary>When the shopper changes language, so does the page around the conversation.</summary>
    private async Task<string> FrameAsync(TurnView view)
    {
        if (view.Turn.Language == http.Say().Language)
        {
            return "";
        }

        http.SpeakIn(view.Turn.Language);
        var translated = await views.ChatAsync(http, chat.ConversationId);
        return Partials.Into("top", await http.RenderAsync("_Top", $"/c/{chat.ConversationId}"))
            + Partials.Into("intro", await http.RenderAsync("_Intro", translated))
            + Partials.Into("kit", await http.RenderAsync("_Kit", translated));
    }

    private async Task AddAsync(string region, string partial, TurnView view) => stream.Add(region, await IntoAsync(region, partial, view));

    private async Task<string> IntoAsync(string region, string partial, TurnView view) => Partials.Into(view.Id(region), await http.RenderAsync(partial, view));
}
