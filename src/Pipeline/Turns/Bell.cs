using System.Threading.Channels;

namespace GiftChat.Pipeline.Turns;

/// <summary>Wakes one waiter. A ring carries nothing, is not lost when nobody waits, and never queues.</summary>
internal class Bell
{
    private readonly Channel<bool> rung = Channel.CreateBounded<bool>(1);
    private Task? waiting;

    public void Ring() => rung.Writer.TryWrite(true);

    /// <summary>Returns at the next ring, or when the time is up.</summary>
    public async Task WaitAsync(TimeSpan atMost, TimeProvider time, CancellationToken cancellation)
    {
        waiting ??= rung.Reader.ReadAsync(CancellationToken.None).AsTask();
        await waiting.WaitAsync(atMost, time, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        cancellation.ThrowIfCancellationRequested();
        waiting = waiting.IsCompleted ? null : waiting;
    }
}
