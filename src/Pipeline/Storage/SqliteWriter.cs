using System.Collections.Concurrent;
using System.Data.Common;
using System.Diagnostics;
using Dapper;
using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace GiftChat.Pipeline.Storage;

/// <summary>
/// Group commit. The changes that arrive while the disk is busy share the next transaction, and so its one flush.
/// Each has a savepoint, so one that fails takes no other with it. It has a thread of its own, because SQLite blocks.
/// </summary>
internal sealed class SqliteWriter : IAsyncDisposable
{
    private const int LargestGroup = 256;

    // SQLite has no queue for its lock, so a writer that never paused would starve an import in another process.
    private static readonly TimeSpan PauseEvery = TimeSpan.FromMilliseconds(100);

    private readonly BlockingCollection<Change> queue = [];
    private readonly string path;
    private readonly Task running;
    private SqliteConnection? connection;

    public SqliteWriter(string path)
    {
        this.path = path;
        running = Task.Factory.StartNew(Run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public async Task<T> CommitAsync<T>(Func<DbConnection, Task<T>> apply)
    {
        T result = default!;
        var change = new Change(async open => result = await apply(open));
        queue.Add(change);
        await change.Committed.Task;
        return result;
    }

    public async ValueTask DisposeAsync()
    {
        queue.CompleteAdding();
        await running;
    }

    private void Run()
    {
        var sincePause = Stopwatch.StartNew();
        foreach (var first in queue.GetConsumingEnumerable())
        {
            CommitGroup(first);
            if (sincePause.Elapsed > PauseEvery)
            {
                Thread.Sleep(2);
                sincePause.Restart();
            }
        }

        connection?.Dispose();
    }

    private void CommitGroup(Change first)
    {
        List<Change> group = [first];
        var began = false;
        try
        {
            Begin(connection ??= Open());
            began = true;
            TakeWaiting(group, LargestGroup);
            group.ForEach(change => Apply(change, connection));
            Execute(connection, "COMMIT");
            group.ForEach(change => change.Settle(change.Error));
        }
        catch (Exception error)
        {
            // Closing rolls back. Those who queued behind a lock that never came are told now, not after a wait of their own.
            connection?.Dispose();
            connection = null;
            TakeWaiting(group, began ? 0 : int.MaxValue);
            group.ForEach(change => change.Settle(error));
        }
    }

    private void TakeWaiting(List<Change> group, int upTo)
    {
        while (group.Count < upTo && queue.TryTake(out var next))
        {
            group.Add(next);
        }
    }

    private static void Apply(Change change, SqliteConnection connection)
    {
        Execute(connection, "SAVEPOINT change");
        try
        {
            change.Apply(connection).GetAwaiter().GetResult();
        }
        // After a full disk SQLite may have rolled the whole transaction back, and then the whole group has failed.
        catch (Exception error) when (sqlite3_get_autocommit(connection.Handle) == 0)
        {
            change.Error = error;
            Execute(connection, "ROLLBACK TO change");
        }

        Execute(connection, "RELEASE change");
    }

    /// <summary>Asks for the lock each millisecond: the driver would ask every 150, and miss another writer's pauses.</summary>
    private static void Begin(SqliteConnection connection)
    {
        var waited = Stopwatch.StartNew();
        int code;
        while ((code = sqlite3_exec(connection.Handle, "BEGIN IMMEDIATE")) == SQLITE_BUSY && waited.Elapsed < Database.LockPatience)
        {
            Thread.Sleep(1);
        }

        SqliteException.ThrowExceptionForRC(code, connection.Handle);
    }

    private static void Execute(SqliteConnection connection, string sql) =>
        SqliteException.ThrowExceptionForRC(sqlite3_exec(connection.Handle, sql), connection.Handle);

    private SqliteConnection Open()
    {
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = path,
            ForeignKeys = true,
            Pooling = false,
            DefaultTimeout = Database.LockPatience.Seconds,
        };
        var opened = new SqliteConnection(settings.ToString());
        try
        {
            opened.Open();
            opened.Execute("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 67108864");
            return opened;
        }
        catch
        {
            opened.Dispose();
            throw;
        }
    }

    private sealed class Change(Func<DbConnection, Task> apply)
    {
        public Func<DbConnection, Task> Apply => apply;

        /// <summary>Held back until the commit: a refusal may rest on an earlier change of the group.</summary>
        public Exception? Error { get; set; }

        public TaskCompletionSource Committed { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public void Settle(Exception? error) => _ = error is null ? Committed.TrySetResult() : Committed.TrySetException(error);
    }
}
