namespace GiftChat.Pipeline.Turns.Steps;

/// <summary>Finds every product that answers the wish, by keywords and by meaning.</summary>
internal sealed class Retrieve : IStep
{
    public string Name => "retrieve";

    public async ValueTask RunAsync(TurnContext turn, CancellationToken cancellation)
    {
        if (turn.Reading.WantsCards)
        {
            turn.Pool = await turn.Index.RetrieveAsync(turn.Reading.Brief, cancellation);
        }
    }
}
