using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Turns;
using GiftChat.Web.Streaming;
using GiftChat.Web.Visitors;

namespace GiftChat.Web.Api;

internal sealed record ChatBody(
    string? Message, string? ConversationId, string? RequestId, string?[]? ExcludeProductIds, SearchParams? LastSearchParams, string? Language);

/// <summary>Both chat routes: the same turn and the same events, with another encoder.</summary>
internal sealed class ChatEndpoint(Admission admission, TurnReader turns, ConversationStore conversations, Shop shop)
{
    public async Task AnswerAsync(HttpContext http, Func<EventStream, Action<TurnUpdate>> encoderFor)
    {
        var request = await RequestAsync(http, await ApiJson.ReadAsync<ChatBody>(http.Request));
        var updates = admission.Watch(http, request.TurnId, () => EventStream.Heartbeat);
        var turn = await admission.StartAsync(http, request);

        var stream = new EventStream(http.Response);
        var encode = encoderFor(stream);
        await foreach (var update in updates)
        {
            turn = update.Turn;
            encode(update);
            await stream.FlushAsync();
        }

        // The conversation was deleted under the turn; the stream still owes its terminal event.
        if (turn.IsRunning)
        {
            encode(new TurnUpdate(turn, [new Ended(turn.Answer with { Outcome = Outcome.Failed, Fault = Fault.Interrupted })]));
            await stream.FlushAsync();
        }
    }

    private async Task<TurnRequest> RequestAsync(HttpContext http, ChatBody body)
    {
        var visitor = http.Visitor().Id;
        var phrases = Phrases.For(Phrases.Speaks(body.Language) ? body.Language : await LanguageOfAsync(visitor, body.ConversationId));
        http.Features.Set(phrases);

        var turnId = string.IsNullOrEmpty(body.RequestId) ? Ids.New() : Ids.From(visitor, body.RequestId);
        var prompt = new Prompt(body.Message ?? "", phrases.Language)
        {
            ExcludedIds = [.. (body.ExcludeProductIds ?? []).Select(PlainText.Clean).Where(id => id.Length is > 0 and <= 500).Distinct()],
            CarriedBrief = body.LastSearchParams?.ToBrief(phrases.Language),
        };
        var isNew = string.IsNullOrEmpty(body.ConversationId);
        return new TurnRequest(visitor, isNew ? Ids.From(turnId) : body.ConversationId!, turnId, prompt) { MayStartConversation = isNew };
    }

    private async Task<string?> LanguageOfAsync(string visitor, string? conversationId) =>
        conversationId is not null && await conversations.FindAsync(visitor, conversationId) is { HeadId: { } head }
            ? (await turns.FindAsync(visitor, head))?.Language
            : shop.Settings.DefaultLanguage;
}
