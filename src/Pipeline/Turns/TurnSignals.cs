using GiftChat.Pipeline.Storage;

namespace GiftChat.Pipeline.Turns;

/// <summary>Wakes those who watch a turn.</summary>
internal sealed class TurnSignals(Peers peers)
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

    /// <summary>For a change that only this server can see.</summary>
    public void Raise(string turnId)
    {
        lock (listeners)
        {
            listeners.GetValueOrDefault(turnId)?.ForEach(listener => listener.Ring());
        }
    }

    /// <summary>For a change that is in the store, where watchers on every server can read it.</summary>
    public void Announce(string turnId)
    {
        Raise(turnId);
        peers.Tell(News.Changed, turnId);
    }

    public void RaiseAll()
    {
        lock (listeners)
        {
            listeners.Keys.ToList().ForEach(Raise);
        }
    }

    internal sealed class Listener(TurnSignals signals, string turnId) : Bell, IDisposable
    {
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
