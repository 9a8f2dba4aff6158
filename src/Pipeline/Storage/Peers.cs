using GiftChat.Pipeline.Conversations;

namespace GiftChat.Pipeline.Storage;

internal enum News { Changed, Stop }

/// <summary>The other servers on the same store: which of them are alive, and a way to reach them.</summary>
internal abstract class Peers : IAsyncDisposable
{
    /// <summary>Raised with the id of the turn that another server has news of.</summary>
    public event Action<News, string>? Heard;

    /// <summary>Raised after a time in which news may have been missed.</summary>
    public event Action? Rejoined;

    /// <summary>This server's id, new at each start.</summary>
    public string Self { get; } = Ids.New();

    /// <summary>How long a live server may seem dead.</summary>
    public abstract TimeSpan Grace { get; }

    public static Peers Of(Database store, DataFolder data) => store is PostgresDatabase postgres ? new PostgresPeers(postgres) : new SqlitePeers(data);

    /// <summary>From now on, and until it is disposed or dies, the others see this server as alive.</summary>
    public abstract Task JoinAsync();

    public abstract Task<bool> IsAliveAsync(string server);

    public abstract Task<bool> AnyAliveAsync();

    /// <summary>Returns at once. News only saves time: whoever misses it finds the same in the store.</summary>
    public abstract void Tell(News news, string turnId);

    public abstract ValueTask DisposeAsync();

    protected void OnHeard(News news, string turnId) => Heard?.Invoke(news, turnId);

    protected void OnRejoined() => Rejoined?.Invoke();
}
