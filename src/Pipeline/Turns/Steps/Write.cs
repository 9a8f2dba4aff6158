namespace GiftChat.Pipeline.Turns.Steps;

internal sealed class Write : IStep
{
    public string Name => "write";

    public ValueTask RunAsync(TurnContext turn, CancellationToken cancellation)
    {
        turn.Update(answer => answer with { Text = turn.Phrases.List([.. answer.Cards?.Select(card => card.Name) ?? []]) });
        return ValueTask.CompletedTask;
    }
}
