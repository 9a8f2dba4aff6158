using GiftChat.Pipeline.Answering;

namespace GiftChat.Pipeline.Turns.Steps;

internal sealed class ShowCards : IStep
{
    public string Name => "cards";

    public ValueTask RunAsync(TurnContext turn, CancellationToken cancellation)
    {
        if (turn.Finding is { } finding)
        {
            turn.Update(answer => answer with
            {
                Pool = finding.Counts,
                TopScore = finding.Picks.Max(match => (double?)Math.Round(match.Score, 3)),
                Cards = [.. finding.Picks.Select((match, position) => Cards.For(match, turn.Reading.Brief, turn.Index, position))],
                Unmet = [.. finding.Unmatched.Select(topic => topic.Label)],
            });
        }

        return ValueTask.CompletedTask;
    }
}
