using System.Diagnostics;
using System.Threading.Channels;
using Dapper;
using GiftChat.Pipeline.Conversations;
using Npgsql;

namespace GiftChat.Pipeline.Storage;

/// <summary>
/// One session a server, which listens for news and holds an advisory lock on the server's id. PostgreSQL drops that lock
/// when the server dies or falls silent, so being alive needs no table, and no two clocks that agree.
/// </summary>
internal sealed class PostgresPeers(PostgresDatabase database) : Peers
{
    private static readonly TimeSpan PingEvery = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan RetryAfter = TimeSpan.FromMilliseconds(250);

    private readonly Channel<string> outbox = Channel.CreateBounded<string>(new BoundedChannelOptions(10_000) { FullMode = BoundedChannelFullMode.DropOldest });
    private readonly CancellationTokenSource leaving = new();
    private Task listening = Task.CompletedTask;
    private Task sending = Task.CompletedTask;

    /// <summary>A restart of PostgreSQL drops every lock, and the servers take theirs again one by one.</summary>
    public override TimeSpan Grace => TimeSpan.FromSeconds(3);

    public override async Task JoinAsync()
    {
        listening = ListenAsync(await ConnectAsync());
        sending = SendAsync();
    }

    public override Task<bool> IsAliveAsync(string server) => database.ReadAsync(connection =>
        connection.ExecuteScalarAsync<bool>("SELECT NOT pg_try_advisory_xact_lock(hashtextextended(@server, 0))", new { server }));

    public override Task<bool> AnyAliveAsync() => database.ReadAsync(connection => connection.ExecuteScalarAsync<bool>(
        """
        SELECT EXISTS (SELECT 1 FROM pg_locks JOIN pg_database ON pg_database.oid = database
          WHERE locktype = 'advisory' AND mode = 'ShareLock' AND datname = current_database())
        """));

    public override void Tell(News news, string turnId) => outbox.Writer.TryWrite($"{Self} {news} {turnId}");

    public override async ValueTask DisposeAsync()
    {
        if (outbox.Writer.TryComplete())
        {
            await leaving.CancelAsync();
            await Task.WhenAll(listening, sending);
            leaving.Dispose();
        }
    }

    private async Task<NpgsqlConnection> ConnectAsync()
    {
        var session = await database.OpenSessionAsync(leaving.Token);
        try
        {
            session.Notification += (_, notice) => Hear(notice.Payload);
            await session.ExecuteAsync(
                "SET idle_session_timeout = '15s'; LISTEN giftchat; SELECT pg_advisory_lock_shared(hashtextextended(@Self, 0))", new { Self });
            return session;
        }
        catch
        {
            await session.DisposeAsync();
            throw;
        }
    }

    private void Hear(string payload)
    {
        if (payload.Split(' ') is [var sender, var kind, var turnId] && sender != Self && Enum.TryParse<News>(kind, out var news))
        {
            OnHeard(news, turnId);
        }
    }

    private async Task ListenAsync(NpgsqlConnection? session)
    {
        do
        {
            try
            {
                if (session is null)
                {
                    session = await ConnectAsync();
                    database.DropConnections();
                    OnRejoined();
                }

                await StayAsync(session);
            }
            catch (Exception)
            {
                // Whatever ended the session, the cure is a new one. The requests that fail meanwhile report the cause.
                await (session?.DisposeAsync() ?? ValueTask.CompletedTask);
                session = null;
                await PauseAsync();
            }
        }
        while (!leaving.IsCancellationRequested);
    }

    private async Task StayAsync(NpgsqlConnection session)
    {
        while (true)
        {
            for (var quiet = Stopwatch.StartNew(); quiet.Elapsed < PingEvery;)
            {
                await session.WaitAsync(PingEvery, leaving.Token);
            }

            await session.ExecuteAsync("SELECT 1", commandTimeout: PingEvery.Seconds * 2);
        }
    }

    /// <summary>Sends all that is waiting in one statement, and holds on to it while the store is away.</summary>
    private async Task SendAsync()
    {
        while (await outbox.Reader.WaitToReadAsync())
        {
            var batch = new List<string>();
            while (outbox.Reader.TryRead(out var notice))
            {
                batch.Add(notice);
            }

            while (!await TrySendAsync([.. batch]) && !leaving.IsCancellationRequested)
            {
                await PauseAsync();
            }
        }
    }

    private async Task<bool> TrySendAsync(string[] notices)
    {
        try
        {
            await database.ReadAsync(connection =>
                connection.ExecuteAsync("SELECT pg_notify('giftchat', notice) FROM unnest(@notices) notice", new { notices }));
            return true;
        }
        catch (RefusedException)
        {
            return false;
        }
    }

    private async Task PauseAsync() => await Task.Delay(RetryAfter, leaving.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
}
