using System.Net;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Monitoring;
using GiftChat.Pipeline.Turns;
using GiftChat.Web.Rendering;
using GiftChat.Web.Visitors;
using Htmx;

namespace GiftChat.Web.Chat;

/// <summary>The presses that start no turn. Each ends the same two ways: htmx gets the changed part, and a plain form goes back to it.</summary>
internal sealed class ChatActions(
    TurnRunner runner, ChatViews views, CardSwapper swapper, Shortlist shortlist, FeedbackStore feedback,
    ConversationStore conversations, TurnReader turns, ProductActivity activity)
{
    /// <summary>Null when the form asks for a new turn instead.</summary>
    public Task<IResult>? Perform(HttpContext http, string conversationId, ChatForm form) => form switch
    {
        { Save: { } slot } => SaveAsync(http, slot, wanted: true),
        { Unsave: { } slot } => SaveAsync(http, slot, wanted: false),
        { Dismiss: { } slot } => DismissAsync(http, slot),
        { Undo: { } slot } => UndoAsync(http, slot),
        { Up: { } id } => RateAsync(http, id, new(IsHelpful: true, form.Text)),
        { Down: { } id } => RateAsync(http, id, new(IsHelpful: false, form.Text)),
        { Stop: { } id } => StopAsync(http, id),
        { Branch: { } id } => SwitchAsync(http, conversationId, id),
        { Copy: { } id } => Task.FromResult(Results.Redirect($"{http.Request.PathBase}/turns/{Uri.EscapeDataString(id)}/text")),
        _ => null,
    };

    private async Task<IResult> SaveAsync(HttpContext http, string value, bool wanted)
    {
        var (turn, slot) = await runner.SlotAsync(http, value);
        var card = slot.Card ?? throw new RefusedException(Refusal.Invalid);
        if (!wanted)
        {
            await shortlist.RemoveAsync(http.Visitor().Id, card.Id);
        }
        else if (await shortlist.SaveAsync(http.Visitor().Id, card, turn.Answer.Reading?.Brief.Recipient))
        {
            activity.Saved(card);
        }

        var view = await SlotViewAsync(http, turn, slot.Position);
        return await ChangedAsync(http, turn, view, view.Turn.Say[wanted ? "speak.saved" : "speak.unsaved"], (view.Id("keep"), "Turns/_Save"));
    }

    private async Task<IResult> DismissAsync(HttpContext http, string value)
    {
        var (turn, slot) = await runner.SlotAsync(http, value);
        var view = await SlotViewAsync(http, slot.Card is null ? turn : await swapper.DismissAsync(turn, slot), slot.Position);
        return await ChangedAsync(http, turn, view, Speech.Replaced(view.Turn.Say, view.Slot), PartsOf(view));
    }

    private async Task<IResult> UndoAsync(HttpContext http, string value)
    {
        var (turn, slot) = await runner.SlotAsync(http, value);
        var view = await SlotViewAsync(http, await swapper.UndoAsync(turn, slot), slot.Position);
        return await ChangedAsync(http, turn, view, view.Turn.Say["speak.restored"], PartsOf(view));
    }

    private async Task<IResult> RateAsync(HttpContext http, string turnId, Feedback rating)
    {
        var turn = await runner.TurnAsync(http, turnId);
        await feedback.GiveAsync(http.Visitor().Id, turnId, rating.IsHelpful, rating.Reason);
        var view = new TurnView(turn, await views.ChatAsync(http, turn.ConversationId)) { Feedback = rating };
        return await ChangedAsync(http, turn, view, view.Say["feedback.thanks"], (view.Id("rate"), "Turns/_Feedback"));
    }

    private async Task<IResult> StopAsync(HttpContext http, string turnId)
    {
        var turn = await runner.TurnAsync(http, turnId);
        await runner.StopAsync(http.Visitor().Id, turnId);
        return http.Request.IsHtmx() ? Results.NoContent() : await BackAsync(http, turn, $"turn-{turn.Id}");
    }

    private async Task<IResult> SwitchAsync(HttpContext http, string conversationId, string turnId)
    {
        // The page follows only the last turn of its branch, so a running one must stay there.
        if ((await conversations.GetAsync(http.Visitor().Id, conversationId)).HeadId is { } head && (await runner.TurnAsync(http, head)).IsRunning)
        {
            throw new RefusedException(Refusal.Busy);
        }

        await conversations.SwitchBranchAsync(http.Visitor().Id, conversationId, turnId);
        return await BackAsync(http, await runner.TurnAsync(http, turnId), $"turn-{turnId}");
    }

    private async Task<SlotView> SlotViewAsync(HttpContext http, Turn turn, int position) =>
        new(turn.Answer.Slots()[position], new TurnView(turn, await views.ChatAsync(http, turn.ConversationId)));

    private static (string, string)[] PartsOf(SlotView view) =>
        view.Turn.Answer.Slots().Count > 1 ? [(view.Id(), "Turns/_Slot"), (view.Id("pick"), "Turns/_Pick")] : [(view.Id(), "Turns/_Slot")];

    private async Task<IResult> ChangedAsync(HttpContext http, Turn turn, object view, string speech, params (string Id, string Partial)[] parts)
    {
        if (!http.Request.IsHtmx())
        {
            return await BackAsync(http, turn, parts[0].Id);
        }

        var html = Partials.Into("result", $"<p lang=\"{turn.Language}\">{WebUtility.HtmlEncode(speech)}</p>");
        foreach (var (id, partial) in parts)
        {
            html += Partials.Into(id, await http.RenderAsync(partial, view));
        }

        return Results.Text(html, "text/html; charset=utf-8");
    }

    /// <summary>To the page of history that holds the turn.</summary>
    private async Task<IResult> BackAsync(HttpContext http, Turn turn, string anchor)
    {
        var conversation = await conversations.GetAsync(http.Visitor().Id, turn.ConversationId);
        var page = await turns.BranchAsync(conversation.Id, conversation.HeadId, ChatViews.TurnsPerPage);
        var query = "";
        while (!page.Exists(shown => shown.Id == turn.Id) && page is [{ ParentId: { } earlier } oldest, ..])
        {
            query = $"?before={oldest.Id}";
            page = await turns.BranchAsync(conversation.Id, earlier, ChatViews.TurnsPerPage);
        }

        return Results.Redirect($"{http.Link($"/c/{conversation.Id}{query}")}#{anchor}");
    }
}
