using Dapper;
using GiftChat.Pipeline.Conversations;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Storage;

/// <summary>Finds out whether the store takes writes, and tells the log why when it does not.</summary>
internal sealed partial class StoreHealth(Database database, TimeProvider time, ILogger<StoreHealth> log) : IHostedService
{
    // Anyone may ask, so the answer is shared: it costs a flush of the disk.
    private static readonly TimeSpan ProbeEvery = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan LogEvery = TimeSpan.FromSeconds(10);

    private readonly Lock gate = new();
    private Task<bool>? probe;
    private long probedAt;
    private long? loggedAt;

    public Task<bool> TakesWritesAsync()
    {
        lock (gate)
        {
            if (probe is null || (probe.IsCompleted && time.GetElapsedTime(probedAt) >= ProbeEvery))
            {
                (probe, probedAt) = (Task.Run(ProbeAsync), time.GetTimestamp());
            }

            return probe;
        }
    }

    public Task StartAsync(CancellationToken cancellationToken)
    {
        database.Failed += Report;
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private async Task<bool> ProbeAsync()
    {
        try
        {
            await database.WriteAsync(connection => connection.ExecuteAsync(
                "INSERT INTO health_checks VALUES (1, @now) ON CONFLICT (id) DO UPDATE SET checked_at = @now",
                new { now = time.GetUtcNow().ToUnixTimeMilliseconds() })).WaitAsync(Patience, time);
            return true;
        }
        catch (Exception error) when (error is RefusedException or TimeoutException)
        {
            return false;
        }
    }

    private void Report(Exception cause)
    {
        lock (gate)
        {
            if (loggedAt is null || time.GetElapsedTime(loggedAt.Value) >= LogEvery)
            {
                loggedAt = time.GetTimestamp();
                LogOutage(cause.Message);
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "The store cannot be used: {Cause}")]
    private partial void LogOutage(string cause);
}
