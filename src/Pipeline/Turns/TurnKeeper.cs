using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Conversations;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Turns;

/// <summary>Sees a turn through, and keeps the store in step with it: cards at once, text now and then, the end before anyone hears of it.</summary>
internal sealed partial class TurnKeeper(
    TurnReader reader, TurnWriter writer, TurnPipeline pipeline, LiveTurns running, TurnSignals signals, TurnMonitor monitor,
    Timeouts timeouts, TimeProvider time, ILogger<TurnKeeper> log)
{
    private const int CheckpointsPerSecond = 400;

    private static readonly TimeSpan RetryAfter = TimeSpan.FromMilliseconds(500);

    /// <summary>Four times a second, until so many turns run that they must share the store's time.</summary>
    public static TimeSpan CheckpointInterval(int runningTurns) => TimeSpan.FromSeconds(Math.Max(0.25, (double)runningTurns / CheckpointsPerSecond));

    public async Task RunAsync(LiveTurn live, LiveTurns.Place place)
    {
        try
        {
            await using var shutdown = running.Cut.Register(() => live.Stop(Fault.Interrupted));
            var answer = await AnswerAsync(live, running.Closed);
            live.End(await StoreEndAsync(live, answer, running.Closed));
        }
        catch (Exception error)
        {
            // The stored turn is left as running, with nobody running it, which is what the supervisor looks for.
            LogAbandoned(error is OperationCanceledException ? null : error, live.Current.ConversationId, live.Current.Id);
            live.Stop(Fault.Internal);
            live.End(live.Current.Answer.CutShort(Fault.Interrupted));
        }
        finally
        {
            running.Leave(place, live);
            signals.Announce(live.Current.Id);
        }
    }

    /// <summary>Ends a stored turn whose own server cannot.</summary>
    public async Task CutAsync(string turnId, Fault fault)
    {
        if (await writer.CutAsync(turnId, fault) is { } turn)
        {
            signals.Announce(turnId);
            if (fault == Fault.Interrupted)
            {
                monitor.Interrupted(turn);
            }
        }
    }

    private async Task<Answer> AnswerAsync(LiveTurn live, CancellationToken closed)
    {
        var due = new Bell();
        var saved = live.Latest;
        var answering = pipeline.AnswerAsync(live, answer => Publish(live, answer, due));
        _ = answering.ContinueWith(_ => due.Ring(), TaskScheduler.Default);
        while (!answering.IsCompleted)
        {
            await due.WaitAsync(CheckpointInterval(running.Count), time, closed);
            if (!answering.IsCompleted && live.Latest is var turn && !ReferenceEquals(turn, saved))
            {
                saved = await CheckpointAsync(live, turn, closed) ? turn : saved;
            }
        }

        return await answering;
    }

    private void Publish(LiveTurn live, Answer answer, Bell due)
    {
        if (live.Advance(answer))
        {
            signals.Raise(live.Current.Id);
        }
        else
        {
            due.Ring();
        }
    }

    private async Task<bool> CheckpointAsync(LiveTurn live, Turn turn, CancellationToken closed)
    {
        switch (await TrySaveAsync(turn, closed))
        {
            case Save.Done:
                live.MarkStored(turn.Answer);
                signals.Announce(turn.Id);
                return true;
            case Save.NoLongerOurs:
                live.Stop(Fault.Stopped);
                return false;
            default:
                return false;
        }
    }

    /// <summary>Returns the end that the store holds. Watchers wait for it, so their next message is never refused as too early.</summary>
    private async Task<Answer> StoreEndAsync(LiveTurn live, Answer answer, CancellationToken closed)
    {
        for (var started = time.GetTimestamp(); ;)
        {
            switch (await TrySaveAsync(live.Current with { Answer = answer }, closed))
            {
                case Save.Done:
                    return answer;
                case Save.NoLongerOurs:
                    return (await reader.FindAsync(live.Visitor, live.Current.Id))?.Answer ?? live.Current.Answer.CutShort(Fault.Deleted);
                case Save.Failed when live.Current.IsRunning && time.GetElapsedTime(started) > timeouts.Inactivity:
                    // They have waited long enough. What they are told now is what will be stored.
                    live.End(answer = live.Current.Answer.CutShort(Fault.Interrupted));
                    signals.Raise(live.Current.Id);
                    break;
            }
        }
    }

    private async Task<Save> TrySaveAsync(Turn turn, CancellationToken closed)
    {
        try
        {
            var title = turn.Answer.Reading is { } reading ? Titles.Of(reading.Brief) : null;
            return await writer.SaveAsync(turn, title).WaitAsync(closed) ? Save.Done : Save.NoLongerOurs;
        }
        catch (RefusedException)
        {
            await Task.Delay(RetryAfter, time, closed);
            return Save.Failed;
        }
    }

    [LoggerMessage(LogLevel.Error, "The end of turn {TurnId} of {ConversationId} was not saved")]
    private partial void LogAbandoned(Exception? error, string conversationId, string turnId);

    private enum Save { Done, NoLongerOurs, Failed }
}
