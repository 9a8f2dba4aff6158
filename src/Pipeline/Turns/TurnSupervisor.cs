using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Turns;

/// <summary>
/// Compares the turns that the store calls running with those that are, every second. A stored turn that nobody runs is marked
/// as interrupted; a turn here that has been deleted, or ended by another server, is stopped.
/// </summary>
internal sealed partial class TurnSupervisor(
    TurnReader reader, TurnKeeper keeper, LiveTurns running, TurnSignals signals, Peers peers, TimeProvider time, ILogger<TurnSupervisor> log)
    : BackgroundService, IHostedLifecycleService
{
    // This server's own turn is stored a moment before it is live.
    private static readonly TimeSpan OwnGrace = TimeSpan.FromSeconds(5);

    private Dictionary<string, long> unattendedSince = [];

    public async Task StartingAsync(CancellationToken cancellationToken)
    {
        peers.Heard += Hear;
        peers.Rejoined += signals.RaiseAll;
        await peers.JoinAsync();
        await InspectAsync();
    }

    /// <summary>Comes before the web server stops, so that streams are still there to be told.</summary>
    public Task StoppingAsync(CancellationToken cancellationToken) => running.CloseAsync();

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var everySecond = new PeriodicTimer(TimeSpan.FromSeconds(1), time);
        while (await everySecond.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                await InspectAsync();
            }
            catch (RefusedException)
            {
                // While the store is away no server can show that it is alive, so that time counts against none.
                unattendedSince.Clear();
            }
            catch (Exception error)
            {
                LogFailed(error);
            }
        }
    }

    private void Hear(News news, string turnId)
    {
        if (news == News.Stop)
        {
            running.Find(turnId)?.Stop(Fault.Stopped);
        }
        else
        {
            signals.Raise(turnId);
        }
    }

    private async Task InspectAsync()
    {
        // In this order, every turn listed here was stored before the store is read.
        var here = running.All();
        var stored = await reader.RunningAsync();
        here.FindAll(live => !stored.ContainsKey(live.Current.Id)).ForEach(live => live.Stop(Fault.Stopped));

        var unattended = new Dictionary<string, long>();
        var cuts = new List<string>();
        foreach (var server in stored.GroupBy(turn => turn.Value, turn => turn.Key))
        {
            var isOwn = server.Key == peers.Self;
            if (isOwn || !await peers.IsAliveAsync(server.Key))
            {
                foreach (var turnId in server.Where(turnId => running.Find(turnId) is null))
                {
                    var since = unattended[turnId] = unattendedSince.GetValueOrDefault(turnId, time.GetTimestamp());
                    if (time.GetElapsedTime(since) >= (isOwn ? OwnGrace : peers.Grace))
                    {
                        cuts.Add(turnId);
                    }
                }
            }
        }

        unattendedSince = unattended;
        foreach (var batch in cuts.Chunk(16))
        {
            await Task.WhenAll(batch.Select(turnId => keeper.CutAsync(turnId, Fault.Interrupted)));
        }
    }

    [LoggerMessage(LogLevel.Error, "Could not check the running turns")]
    private partial void LogFailed(Exception error);
}
