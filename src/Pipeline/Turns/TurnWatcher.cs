using System.Runtime.CompilerServices;
using GiftChat.Pipeline.Conversations;

namespace GiftChat.Pipeline.Turns;

/// <summary>A turn as it stands, and what is new since this watcher last looked. No events means that only time has passed.</summary>
internal sealed record TurnUpdate(Turn Turn, IReadOnlyList<TurnEvent> Events);

internal sealed class TurnWatcher(TurnRunner runner, LiveTurns running, TurnSignals signals, TimeProvider time)
{
    /// <summary>A page opens its stream beside the message, so the stream may arrive first.</summary>
    private static readonly TimeSpan WaitForStart = TimeSpan.FromSeconds(5);

    /// <summary>In case another server's news was lost on the way.</summary>
    private static readonly TimeSpan LookAgainAfter = TimeSpan.FromSeconds(5);

    /// <summary>
    /// Follows a turn from its beginning to its end, which is always the last event. A turn that never starts,
    /// or is not this visitor's, gives no updates.
    /// </summary>
    /// <param name="longestSilence">Asked before each wait: how soon to give an update even if nothing happens, or the store is slow.</param>
    public async IAsyncEnumerable<TurnUpdate> WatchAsync(
        string visitor, string turnId, Func<TimeSpan> longestSilence, [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        using var listener = signals.Listen(turnId);
        await using var shutdown = running.Closed.Register(listener.Ring);
        var turn = await FirstSightAsync(visitor, turnId, listener, cancellation);
        var live = running.Find(visitor, turnId);
        Task<Turn>? next = null;
        for (var seen = new Answer(); turn is not null;)
        {
            yield return new TurnUpdate(turn, [.. TurnEvent.Between(seen, turn.Answer)]);
            if (!turn.IsRunning)
            {
                yield break;
            }

            seen = turn.Answer;
            next ??= NextAsync(visitor, turn, live, listener, cancellation);
            await ((Task)next).WaitAsync(longestSilence(), time, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            cancellation.ThrowIfCancellationRequested();
            (turn, next) = next.IsCompleted ? (await next, null) : (turn, next);
        }
    }

    private async Task<Turn?> FirstSightAsync(string visitor, string turnId, Bell bell, CancellationToken cancellation)
    {
        for (var started = time.GetTimestamp(); ;)
        {
            var (turn, _) = await LookAsync(visitor, turnId);
            var left = WaitForStart - time.GetElapsedTime(started);
            if (turn is not null || left <= TimeSpan.Zero || running.Closed.IsCancellationRequested)
            {
                return turn;
            }

            await bell.WaitAsync(left, time, cancellation);
        }
    }

    private async Task<Turn> NextAsync(string visitor, Turn last, LiveTurn? live, Bell bell, CancellationToken cancellation)
    {
        await bell.WaitAsync(LookAgainAfter, time, cancellation);
        var (turn, isKnown) = live is null ? await LookAsync(visitor, last.Id) : (live.Current, true);
        turn ??= isKnown ? last with { Answer = last.Answer.CutShort(Fault.Deleted) } : last;

        // This server is about to go, so a stream of another server's turn must end here.
        return turn.IsRunning && running.Closed.IsCancellationRequested ? turn with { Answer = turn.Answer.CutShort(Fault.Interrupted) } : turn;
    }

    /// <summary>While the store is away, nothing is known of a turn that runs elsewhere.</summary>
    private async Task<(Turn? Turn, bool IsKnown)> LookAsync(string visitor, string turnId)
    {
        try
        {
            return (await runner.FindAsync(visitor, turnId), true);
        }
        catch (RefusedException)
        {
            return (null, false);
        }
    }
}
