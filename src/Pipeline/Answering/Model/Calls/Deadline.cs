namespace GiftChat.Pipeline.Answering.Model.Calls;

/// <param name="ToBegin">The longest wait for a response to begin, every try included.</param>
/// <param name="ToGoOn">The longest silence after that.</param>
internal readonly record struct Patience(TimeSpan ToBegin, TimeSpan ToGoOn = default);

/// <summary>The clock of one call. It cancels <see cref="Token"/> when patience runs out, or when the caller does.</summary>
internal sealed class Deadline : IDisposable
{
    /// <summary>Ends a stream that never falls silent and never finishes.</summary>
    private static readonly TimeSpan LongestStream = TimeSpan.FromMinutes(10);

    private readonly CancellationTokenSource source;
    private readonly CancellationTokenRegistration caller;
    private readonly Patience patience;
    private readonly TimeProvider time;
    private readonly long started;

    public Deadline(Patience patience, TimeProvider time, CancellationToken cancellation)
    {
        (this.patience, this.time, started) = (patience, time, time.GetTimestamp());
        source = new CancellationTokenSource(patience.ToBegin, time);
        caller = cancellation.Register(source.Cancel);
    }

    public CancellationToken Token => source.Token;

    public bool HasBegun { get; private set; }

    public bool LeavesTimeToWait(TimeSpan wait) => time.GetElapsedTime(started) + wait < patience.ToBegin;

    public void Heard()
    {
        HasBegun = true;
        source.CancelAfter(time.GetElapsedTime(started) < LongestStream ? patience.ToGoOn : TimeSpan.Zero);
    }

    public void Dispose()
    {
        caller.Dispose();
        source.Dispose();
    }
}
