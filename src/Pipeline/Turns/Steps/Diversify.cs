using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Search.Picking;

namespace GiftChat.Pipeline.Turns.Steps;

/// <summary>Picks the cards, spread over interests and sorts of thing.</summary>
internal sealed class Diversify : IStep
{
    public string Name => "diversify";

    public ValueTask RunAsync(TurnContext turn, CancellationToken cancellation)
    {
        if (turn.Finding is { } finding)
        {
            turn.Finding = Variety.Pick(turn.Index, finding, Finder.CardsPerTurn);
        }

        return ValueTask.CompletedTask;
    }
}
