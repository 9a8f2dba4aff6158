using System.Text.Json.Nodes;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Turns;

namespace GiftChat.UnitTests.Model;

/// <summary>What the client received in a turn, and what was stored.</summary>
internal sealed record Exchange(List<(string Name, JsonNode Data)> Events, Answer Answer)
{
    /// <summary>Every piece of text that was sent, even if it was taken back.</summary>
    public string Sent => string.Concat(Events.Where(item => item.Name is "text" or "token").Select(item => (string?)item.Data["content"]));

    public JsonNode Done => Events[^1].Data;
}

internal sealed record Running(TurnRunner Runner, string Visitor, Turn Turn)
{
    public Task StopAsync() => Runner.StopAsync(Visitor, Turn.Id);

    public Task<Answer> EndAsync() => WhenAsync(answer => answer.Outcome is not null);

    public async Task<Answer> WhenAsync(Func<Answer, bool> condition)
    {
        Answer? answer = null;
        await Eventually.TrueAsync(async () => condition(answer = (await Runner.FindAsync(Visitor, Turn.Id))!.Answer));
        return answer!;
    }
}

internal static class AnswerNotes
{
    /// <summary>The notes that are about the model; search has notes of its own.</summary>
    public static string[] ModelNotes(this Answer answer) => [.. answer.Notes.Intersect(
        Phrases.All.SelectMany(phrases => phrases.Keys.Where(key => key.StartsWith("model.", StringComparison.Ordinal)).Select(key => phrases[key])))];
}
