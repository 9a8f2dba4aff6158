using GiftChat.Pipeline.Answering.Writing;

namespace GiftChat.Pipeline.Turns.Steps;

/// <summary>Writes the reply, unless a model already has.</summary>
internal sealed class Write : IStep
{
    public string Name => "write";

    public ValueTask RunAsync(TurnContext turn, CancellationToken cancellation)
    {
        if (turn.Answer.Text.Length == 0)
        {
            turn.Update(answer => answer with { Text = Reply.For(turn.Situation()) });
        }

        return ValueTask.CompletedTask;
    }
}
