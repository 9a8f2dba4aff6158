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
}
