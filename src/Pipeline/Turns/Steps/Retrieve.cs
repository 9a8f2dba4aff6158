using GiftChat.Pipeline.Search;

namespace GiftChat.Pipeline.Turns.Steps;

internal sealed class Retrieve : IStep
{
    public string Name => "retrieve";

    public async ValueTask RunAsync(TurnContext turn, CancellationToken cancellation)
    {
        if (turn.Reading.WantsCards)
        {
            turn.Finding = await Finder.FindAsync(turn.Index, turn.Reading.Brief, turn.Shown, cancellation: cancellation);
        }
    }
}
