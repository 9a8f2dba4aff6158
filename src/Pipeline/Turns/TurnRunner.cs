using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Storage;

namespace GiftChat.Pipeline.Turns;

/// <summary>Starts and stops turns. A turn runs in the background, so it outlives the request that began it.</summary>
internal sealed class TurnRunner(
    TurnReader reader, TurnWriter writer, TurnKeeper keeper, LiveTurns running, TurnSignals signals, Peers peers, TurnMonitor monitor,
    Limits limits, TimeProvider time)
{
    /// <summary>How long a stop waits for the turn's end to be stored by the server that runs it.</summary>
    private static readonly TimeSpan StopPatience = TimeSpan.FromSeconds(3);

    /// <summary>Returns once the message is stored. A request that was made before gets the turn it made then.</summary>
    public async Task<Turn> StartAsync(TurnRequest request)
    {
        request = Guard.Admit(request, limits);
        if (running.Find(request.Visitor, request.TurnId) is null && await BeginAsync(request) is { } turn)
        {
            return turn;
        }

        monitor.Duplicate(request);
        return await FindAsync(request.Visitor, request.TurnId) ?? throw new RefusedException(Refusal.NotFound);
    }

    /// <summary>Ends a turn on whichever server it runs, keeps what it has written, and returns once that is stored.</summary>
    public async Task StopAsync(string visitor, string turnId)
    {
        using var listener = signals.Listen(turnId);
        var started = time.GetTimestamp();
        while (await FindAsync(visitor, turnId) is { IsRunning: true })
        {
            var left = StopPatience - time.GetElapsedTime(started);
            if (running.Find(visitor, turnId) is { } live)
            {
                // If the store is away, the turn has stopped all the same, and is saved when it can be.
                live.Stop(Fault.Stopped);
                await live.Ended.WaitAsync(StopPatience, time).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                return;
            }

            if (left > TimeSpan.Zero)
            {
                peers.Tell(News.Stop, turnId);
                await listener.WaitAsync(left, time, CancellationToken.None);
            }
            else
            {
                await keeper.CutAsync(turnId, Fault.Stopped);
            }
        }
    }

    /// <summary>The turn as it stands now, which may be ahead of the store.</summary>
    public async Task<Turn?> FindAsync(string visitor, string turnId) => running.Find(visitor, turnId)?.Current ?? await reader.FindAsync(visitor, turnId);

    private async Task<Turn?> BeginAsync(TurnRequest request)
    {
        Turn? turn = null;
        var place = running.Reserve(request.TurnId);
        try
        {
            turn = await writer.BeginAsync(request);
        }
        finally
        {
            if (turn is null)
            {
                running.Leave(place);
            }
        }

        if (turn is not null)
        {
            var live = new LiveTurn(request.Visitor, turn) { InPlaceOf = request.InPlaceOf };
            running.Add(live);
            signals.Announce(turn.Id);
            _ = Task.Run(() => keeper.RunAsync(live, place));
        }

        return turn;
    }
}
