using GiftChat.Pipeline.Answering.Components;
using GiftChat.Pipeline.Answering.Writing;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Turns.Steps;

internal sealed class ShowComparison : IStep
{
    public string Name => "compare";

    public ValueTask RunAsync(TurnContext turn, CancellationToken cancellation)
    {
        if (turn.Reading.Intent == Intent.Compare && Comparison.Table(turn.Situation()) is { } table)
        {
            turn.Update(answer => answer with { Components = [.. answer.Components, new("compare", ComponentState.Done, table)] });
        }

        return ValueTask.CompletedTask;
    }
}
