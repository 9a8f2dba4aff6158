namespace GiftChat.Pipeline.Monitoring;

/// <param name="Limit">A share of turns from 0 to 1, or milliseconds for <see cref="Slow"/>. The alert fires above it.</param>
internal sealed record Alert(string Name, double Limit)
{
    public static readonly Alert Timeouts = new("timeouts", 0.05);
    public static readonly Alert Errors = new("errors", 0.10);
    public static readonly Alert Retries = new("retries", 0.15);
    public static readonly Alert Slow = new("first-content-p95", 2000);
    public static readonly Alert ParseErrors = new("parse-errors", 0.01);

    public static readonly IReadOnlyList<Alert> All = [Timeouts, Errors, Retries, Slow, ParseErrors];

    public AlertStatus Judge(double? value, long sample, int minimumSample) =>
        new(this, sample < minimumSample ? AlertState.TooFewTurns : value > Limit ? AlertState.Firing : AlertState.Ok, value, sample);
}

internal enum AlertState { TooFewTurns, Ok, Firing }

/// <param name="Sample">How many turns <paramref name="Value"/> rests on.</param>
internal sealed record AlertStatus(Alert Alert, AlertState State, double? Value, long Sample);
