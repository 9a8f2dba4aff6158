using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Turns.Steps;

internal sealed class Understand : IStep
{
    public string Name => "understand";

    public ValueTask RunAsync(TurnContext turn, CancellationToken cancellation)
    {
        var brief = new Brief(turn.Prompt.Language) { Interests = [.. turn.Prompt.Text.Split(' ').Where(word => word.Length > 3).Select(word => new Topic(word, [word]))] };
        turn.Update(answer => answer with { Reading = new Reading(Intent.Search, 0.5, brief) });
        return ValueTask.CompletedTask;
    }
}
