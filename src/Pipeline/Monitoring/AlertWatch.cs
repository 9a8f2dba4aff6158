using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Monitoring;

/// <summary>Judges the alerts by the stored tallies, so every server on one database reaches the same verdict.</summary>
internal sealed partial class AlertWatch(TallyReader tallies, AlertSettings settings, TimeProvider time, ILogger<AlertWatch> log)
{
    private IReadOnlyList<AlertStatus> current = [.. Alert.All.Select(alert => new AlertStatus(alert, AlertState.TooFewTurns, null, 0))];

    public IReadOnlyList<AlertStatus> Current => current;

    public async Task RefreshAsync()
    {
        var since = Grain.Minute.StartOf(time.GetUtcNow() - settings.Window, time.LocalTimeZone);
        var trouble = await tallies.TotalsAsync(Measure.Trouble, Grain.Minute, since);
        var turns = (await tallies.TotalsAsync(Measure.Turns, Grain.Minute, since)).Total();
        var waits = await tallies.TotalsAsync(Measure.FirstContent, Grain.Minute, since);

        AlertStatus Judge(Alert alert) => alert == Alert.Slow
            ? alert.Judge(Spread.Percentile(waits, 95), waits.Total(), settings.MinimumSample)
            : alert.Judge(turns == 0 ? null : (double)trouble.Total(alert.Name) / turns, turns, settings.MinimumSample);

        AlertStatus[] judged = [.. Alert.All.Select(Judge)];
        foreach (var (was, now) in Interlocked.Exchange(ref current, judged).Zip(judged))
        {
            if (now.State == AlertState.Firing && was.State != AlertState.Firing)
            {
                LogFiring(now.Alert.Name, now.Value, now.Alert.Limit, now.Sample);
            }
            else if (now.State != AlertState.Firing && was.State == AlertState.Firing)
            {
                LogCleared(now.Alert.Name, now.Value, now.Sample);
            }
        }
    }

    [LoggerMessage(EventName = "alert_firing", Level = LogLevel.Warning, Message = "Alert {Alert} is firing: {Value} is over {Limit} in {Turns} turns")]
    private partial void LogFiring(string alert, double? value, double limit, long turns);

    [LoggerMessage(EventName = "alert_cleared", Level = LogLevel.Information, Message = "Alert {Alert} has cleared: {Value} in {Turns} turns")]
    private partial void LogCleared(string alert, double? value, long turns);
}
