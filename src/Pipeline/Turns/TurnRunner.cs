using System.Collections.Concurrent;
using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Conversations;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Turns;

/// <summary>Starts and stops turns. A turn runs in the background, so it outlives the request that began it.</summary>
internal sealed partial class TurnRunner(
    TurnReader reader, TurnWriter writer, TurnPipeline pipeline, TurnSignals signals, TurnMonitor monitor, Limits limits, TimeProvider time,
    ILogger<TurnRunner> log) : IHostedService
{
    private static readonly TimeSpan CheckpointEvery = TimeSpan.FromMilliseconds(250);

    private readonly ConcurrentDictionary<string, LiveTurn> running = [];

    /// <summary>Returns once the message is stored. A request that was made before gets the turn it made then.</summary>
    public async Task<Turn> StartAsync(TurnRequest request)
    {
        request = Guard.Admit(request, limits);
        if (await writer.BeginAsync(request) is not { } turn)
        {
            monitor.Duplicate(request);
            return await reader.GetAsync(request.Visitor, request.TurnId);
        }

        var live = running[turn.Id] = new LiveTurn(request.Visitor, turn) { InPlaceOf = request.InPlaceOf };
        signals.Raise(turn.Id);
        _ = Task.Run(() => RunAsync(live));
        return turn;
    }

    /// <summary>Ends a turn, keeps what it has written, and returns once that is stored.</summary>
    public async Task StopAsync(string visitor, string turnId)
    {
        if (running.TryGetValue(turnId, out var live) && live.Visitor == visitor)
        {
            live.Stop(Fault.Stopped);
            await live.Stored.Task;
        }
    }

    /// <summary>The turn as it stands now, which may be ahead of the store.</summary>
    public async Task<Turn?> FindAsync(string visitor, string turnId) =>
        running.TryGetValue(turnId, out var live) && live.Visitor == visitor ? live.Current : await reader.FindAsync(visitor, turnId);

    async Task IHostedService.StartAsync(CancellationToken cancellationToken)
    {
        foreach (var turn in await reader.RunningAsync())
        {
            await writer.SaveAsync(turn with { Answer = turn.Answer with { Outcome = Outcome.Failed, Fault = Fault.Interrupted } });
            monitor.Interrupted(turn);
        }
    }

    Task IHostedService.StopAsync(CancellationToken cancellationToken) => Task.WhenAll(running.Values.Select(live =>
    {
        live.Stop(Fault.Interrupted);
        return live.Stored.Task;
    })).WaitAsync(cancellationToken);

    private async Task RunAsync(LiveTurn live)
    {
        var answering = pipeline.AnswerAsync(live, answer => Publish(live, answer));
        var saved = live.Current;
        while (await Task.WhenAny(answering, Task.Delay(CheckpointEvery, time)) != answering)
        {
            if (live.Current is var turn && !ReferenceEquals(turn, saved) && await TrySaveAsync(turn))
            {
                saved = turn;
            }
        }

        // Watchers hear of the end only once it is stored, so the next message is never refused as too early.
        var ended = live.Current with { Answer = await answering };
        for (var attempt = 1; !await TrySaveAsync(ended); attempt++)
        {
            await Task.Delay(TimeSpan.FromMilliseconds(Math.Min(attempt * 200, 5000)), time);
        }

        Publish(live, ended.Answer);
        running.TryRemove(ended.Id, out _);
        live.Stored.SetResult();
    }

    private void Publish(LiveTurn live, Answer answer)
    {
        live.Current = live.Current with { Answer = answer };
        signals.Raise(live.Current.Id);
    }

    private async Task<bool> TrySaveAsync(Turn turn)
    {
        try
        {
            await writer.SaveAsync(turn, turn.Answer.Reading is { } reading ? Titles.Of(reading.Brief) : null);
            return true;
        }
        catch (Exception error)
        {
            LogSaveFailed(error, turn.ConversationId, turn.Id);
            return false;
        }
    }

    [LoggerMessage(LogLevel.Warning, "Could not save turn {TurnId} of {ConversationId}; trying again")]
    private partial void LogSaveFailed(Exception error, string conversationId, string turnId);
}
