using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Search.Picking;

namespace GiftChat.Pipeline.Turns.Steps;

/// <summary>Orders the candidates by how good a gift each would make.</summary>
internal sealed class Rerank : IStep
{
    public string Name => "rerank";

    public ValueTask RunAsync(TurnContext turn, CancellationToken cancellation)
    {
        if (turn.Candidates is { } candidates)
        {
            turn.Finding = Ranking.Rank(turn.Index, candidates, turn.Reading.Brief, Finder.CardsPerTurn);
        }

        return ValueTask.CompletedTask;
    }
}
