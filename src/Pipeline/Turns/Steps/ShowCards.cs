using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Search;

namespace GiftChat.Pipeline.Turns.Steps;

internal sealed class ShowCards(SearchIndexer indexer) : IStep
{
    public string Name => "cards";

    public ValueTask RunAsync(TurnContext turn, CancellationToken cancellation)
    {
        if (turn.Finding is { } finding)
        {
            var isFirst = finding.Picks.Count > 0 && !turn.History.Any(earlier => earlier.Answer.Cards is { Count: > 0 });
            turn.Update(answer => answer with
            {
                Pool = finding.Counts,
                TopScore = finding.Picks.Max(match => (double?)Math.Round(match.Score, 3)),
                Cards = Cards.Of(finding.Picks, turn.Reading.Brief, turn.Index),
                Unmet = [.. finding.Unmatched.Select(topic => topic.Label)],
                Notes = isFirst && indexer.HasEmbedderFailed ? [.. answer.Notes, turn.Phrases["say.keywords-only"]] : answer.Notes,
            });
        }

        return ValueTask.CompletedTask;
    }
}
