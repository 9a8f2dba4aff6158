using System.Threading.Channels;

namespace GiftChat.Pipeline.Turns;

/// <summary>Wakes those who watch a turn. A signal carries nothing and never queues.</summary>
internal sealed class TurnSignals
{
    private readonly Dictionary<string, List<Listener>> listeners = [];

    public Listener Listen(string turnId)
    {
        var listener = new Listener(this, turnId);
        lock (listeners)
        {
            listeners.TryAdd(turnId, []);
            listeners[turnId].Add(listener);
        }

        return listener;
    }

    public void Raise(string turnId)
    {
        lock (listeners)
        {
            listeners.GetValueOrDefault(turnId)?.ForEach(listener => listener.Wake());
        }
    }

    internal sealed class Listener(TurnSignals signals, string turnId) : IDisposable
    {
        private readonly Channel<bool> woken = Channel.CreateBounded<bool>(1);
        private Task<bool>? waiting;

        public void Wake() => woken.Writer.TryWrite(true);

        /// <summary>Returns at the next signal, or when the time is up.</summary>
        public async Task WaitAsync(TimeSpan atMost, TimeProvider time, CancellationToken cancellation)
        {
            waiting ??= woken.Reader.ReadAsync(CancellationToken.None).AsTask();
            await ((Task)waiting).WaitAsync(atMost, time, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            cancellation.ThrowIfCancellationRequested();
            waiting = waiting.IsCompleted ? null : waiting;
        }

        public void Dispose()
        {
            lock (signals.listeners)
            {
                if (signals.listeners.TryGetValue(turnId, out var others) && others.Remove(this) && others.Count == 0)
                {
                    signals.listeners.Remove(turnId);
                }
            }
        }
    }
}
