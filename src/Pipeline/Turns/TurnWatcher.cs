using System.Runtime.CompilerServices;
using GiftChat.Pipeline.Conversations;

namespace GiftChat.Pipeline.Turns;

/// <summary>A turn as it stands, and what is new since this watcher last looked. No events means that only time has passed.</summary>
internal sealed record TurnUpdate(Turn Turn, IReadOnlyList<TurnEvent> Events);

internal sealed class TurnWatcher(TurnRunner runner, TurnSignals signals, TimeProvider time)
{
    /// <summary>A page opens its stream beside the message, so the stream may arrive first.</summary>
    private static readonly TimeSpan WaitForStart = TimeSpan.FromSeconds(5);

    /// <summary>Follows a turn from its beginning to its end. A turn that never starts, or is not this visitor's, gives no updates.</summary>
    /// <param name="longestSilence">Asked before each wait: how soon to give an update even if nothing happens.</param>
    public async IAsyncEnumerable<TurnUpdate> WatchAsync(
        string visitor, string turnId, Func<TimeSpan> longestSilence, [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        using var listener = signals.Listen(turnId);
        var turn = await runner.FindAsync(visitor, turnId);
        if (turn is null)
        {
            await listener.WaitAsync(WaitForStart, time, cancellation);
            turn = await runner.FindAsync(visitor, turnId);
        }

        for (var seen = new Answer(); turn is not null; turn = await runner.FindAsync(visitor, turnId))
        {
            yield return new TurnUpdate(turn, [.. TurnEvent.Between(seen, turn.Answer)]);
            if (!turn.IsRunning)
            {
                yield break;
            }

            seen = turn.Answer;
            await listener.WaitAsync(longestSilence(), time, cancellation);
        }
    }
}
