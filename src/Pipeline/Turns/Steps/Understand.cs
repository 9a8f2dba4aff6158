using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Turns.Steps;

internal sealed class Understand : IStep
{
    public string Name => "understand";

    public ValueTask RunAsync(TurnContext turn, CancellationToken cancellation)
    {
        var reading = MessageReader.Read(turn.Prompt, turn.History, turn.Index.Vocabulary, turn.Index.Catalog.Currency, turn.Index.Sense);
        turn.Update(answer => answer with { Reading = reading });
        return ValueTask.CompletedTask;
    }
}
