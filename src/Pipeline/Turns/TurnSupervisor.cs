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
        // In this order, every live turn listed was stored before the store is read, and every stored turn had its place before they are listed.
        var here = running.All();
        var stored = await reader.RunningAsync();
        var attended = running.Attended();
        here.FindAll(live => !stored.ContainsKey(live.Current.Id)).ForEach(live => live.Stop(Fault.Stopped));

        var unattended = new Dictionary<string, long>();
        var cuts = new List<string>();
        foreach (var server in stored.GroupBy(turn => turn.Value, turn => turn.Key))
        {
            if (server.Key == peers.Self || !await peers.IsAliveAsync(server.Key))
            {
                foreach (var turnId in server.Where(turnId => !attended.Contains(turnId)))
                {
                    var since = unattended[turnId] = unattendedSince.GetValueOrDefault(turnId, time.GetTimestamp());
                    if (time.GetElapsedTime(since) >= peers.Grace)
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
