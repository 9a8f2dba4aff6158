using GiftChat.Pipeline.Conversations;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Monitoring;

/// <summary>Every few seconds, away from any turn: stores the backlog, judges the alerts, and now and then drops old tallies.</summary>
internal sealed partial class Bookkeeper(TallyWriter writer, AlertWatch alerts, Retention retention, TimeProvider time, ILogger<Bookkeeper> log)
    : BackgroundService, IHostedLifecycleService
{
    public static readonly TimeSpan Interval = TimeSpan.FromSeconds(5);

    private static readonly TimeSpan ExpireEvery = TimeSpan.FromHours(1);

    private DateTimeOffset nextExpiry;
    private volatile bool isBehind;

    /// <summary>The last round failed, so the dashboard and the alerts may be out of date.</summary>
    public bool IsBehind => isBehind;

    public Task CatchUpAsync() => TryAsync(async () =>
    {
        await writer.FlushAsync();
        await alerts.RefreshAsync();
        isBehind = false;
    });

    Task IHostedLifecycleService.StartingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    Task IHostedLifecycleService.StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    Task IHostedLifecycleService.StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    // By now the last turns have ended and been counted.
    Task IHostedLifecycleService.StoppedAsync(CancellationToken cancellationToken) => TryAsync(() => writer.FlushAsync().WaitAsync(Interval, CancellationToken.None));

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Interval, time);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            await CatchUpAsync().WaitAsync(stoppingToken);
            if (time.GetUtcNow() >= nextExpiry)
            {
                nextExpiry = time.GetUtcNow() + ExpireEvery;
                await TryAsync(() => writer.ExpireAsync(TimeSpan.FromDays(retention.Days))).WaitAsync(stoppingToken);
            }
        }
    }

    private async Task TryAsync(Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (Exception error)
        {
            if (!Interlocked.Exchange(ref isBehind, true))
            {
                LogBehind(error);
            }
        }
    }

    [LoggerMessage(EventName = "tallies_behind", Level = LogLevel.Warning, Message = "The store would not take the dashboard's counts; they wait in memory")]
    private partial void LogBehind(Exception error);
}
