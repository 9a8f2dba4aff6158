using GiftChat.Pipeline.Search.Picking;

namespace GiftChat.Pipeline.Turns.Steps;

/// <summary>Applies the hard filters, and counts what is left.</summary>
internal sealed class Funnel : IStep
{
    public string Name => "funnel";

    public ValueTask RunAsync(TurnContext turn, CancellationToken cancellation)
    {
        if (turn.Pool is { } pool)
        {
            var unlike = turn.Reading.WantsOtherCategory ? turn.History.LastOrDefault(earlier => earlier.Answer.Cards is { Count: > 0 })?.Answer.Cards : null;
            turn.Candidates = Filtering.Apply(turn.Index, pool, turn.Reading.Brief, turn.Shown, unlike?.Select(card => card.Id) ?? []);
        }

        return ValueTask.CompletedTask;
    }
}
