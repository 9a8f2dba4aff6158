using System.Collections.Concurrent;

namespace GiftChat.Pipeline.Turns;

/// <summary>The turns that this server runs: how many there may be, and how they end when it shuts down.</summary>
internal sealed class LiveTurns(Limits limits, Timeouts timeouts) : IDisposable
{
    private static readonly TimeSpan TimeToSave = TimeSpan.FromSeconds(3);

    private readonly ConcurrentDictionary<string, LiveTurn> byId = [];
    private readonly ConcurrentDictionary<Place, bool> places = [];
    private readonly CancellationTokenSource cut = new();
    private readonly CancellationTokenSource closed = new();
    private volatile bool isClosing;
    private int count;

    public int Count => Volatile.Read(ref count);

    public bool IsClosing => isClosing;

    /// <summary>Fires in a shutdown, when turns have had their time to finish.</summary>
    public CancellationToken Cut => cut.Token;

    /// <summary>Fires a little later, when nothing may be waited for any more.</summary>
    public CancellationToken Closed => closed.Token;

    public List<LiveTurn> All() => [.. byId.Values];

    public LiveTurn? Find(string turnId) => byId.GetValueOrDefault(turnId);

    public LiveTurn? Find(string visitor, string turnId) => Find(turnId) is { } live && live.Visitor == visitor ? live : null;

    /// <summary>The ids of the turns that have a place: those that run, and those that are stored or being stored and soon will.</summary>
    public HashSet<string> Attended() => [.. places.Keys.Select(place => place.TurnId)];

    /// <summary>Takes a place before the message is stored, so that a refusal leaves no trace. <see cref="Leave"/> gives it back.</summary>
    public Place Reserve(string turnId)
    {
        var place = new Place(turnId);
        places[place] = true;
        if (Interlocked.Increment(ref count) > limits.RunningTurns || isClosing)
        {
            Leave(place);
            throw Limits.Overloaded();
        }

        return place;
    }

    public void Add(LiveTurn live) => byId[live.Current.Id] = live;

    public void Leave(Place place, LiveTurn? live = null)
    {
        if (live is not null)
        {
            byId.TryRemove(KeyValuePair.Create(live.Current.Id, live));
        }

        places.TryRemove(place, out _);
        Interlocked.Decrement(ref count);
    }

    /// <summary>Admits no more turns, and returns when the last has ended. This goes by the real clock, as the host's own deadline does.</summary>
    public async Task CloseAsync()
    {
        if (!isClosing)
        {
            isClosing = true;
            cut.CancelAfter(timeouts.Shutdown);
            closed.CancelAfter(timeouts.Shutdown + TimeToSave);
        }

        while (Count > 0 && !closed.IsCancellationRequested)
        {
            await Task.Delay(20);
        }
    }

    public void Dispose()
    {
        cut.Dispose();
        closed.Dispose();
    }

    /// <summary>Not a record: a request that is sent twice at once holds two places for one id.</summary>
    internal sealed class Place(string turnId)
    {
        public string TurnId => turnId;
    }
}
