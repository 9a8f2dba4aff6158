using System.Data.Common;
using GiftChat.Pipeline.Conversations;

namespace GiftChat.Pipeline.Storage;

/// <summary>
/// The store of record. Its SQL is what SQLite and PostgreSQL agree on: TEXT, BIGINT and DOUBLE PRECISION columns,
/// times as Unix milliseconds, flags as 0 or 1. A store that is full, locked or away refuses with <see cref="Refusal.Storage"/>.
/// </summary>
internal abstract class Database : IAsyncDisposable
{
    /// <summary>The longest wait for a lock that another process holds.</summary>
    public static readonly TimeSpan LockPatience = TimeSpan.FromSeconds(2);

    /// <summary>Raised with the cause of each refusal, which the owner needs and the shopper is not told.</summary>
    public event Action<Exception>? Failed;

    public Task<T> ReadAsync<T>(Func<DbConnection, Task<T>> query) => RefusingAsync(() => QueryAsync(query));

    /// <summary>Runs <paramref name="change"/> in a transaction, and returns once that is on disk. Keep it short, and start no other write in it.</summary>
    public Task<T> WriteAsync<T>(Func<DbConnection, Task<T>> change) => RefusingAsync(() => CommitAsync(change));

    public Task WriteAsync(Func<DbConnection, Task> change) => WriteAsync(async connection =>
    {
        await change(connection);
        return true;
    });

    /// <summary>Waits for the lock that one process holds at a time, to set the store up. Dispose the result to let go.</summary>
    public Task<IAsyncDisposable> LockSetupAsync() => RefusingAsync(AcquireSetupLockAsync);

    /// <summary>SQL for a table of one column, <c>value</c>, from a parameter that holds a JSON array of strings.</summary>
    public abstract string TableOf(string parameter);

    public abstract ValueTask DisposeAsync();

    protected abstract Task<T> QueryAsync<T>(Func<DbConnection, Task<T>> query);

    protected abstract Task<T> CommitAsync<T>(Func<DbConnection, Task<T>> change);

    protected abstract Task<IAsyncDisposable> AcquireSetupLockAsync();

    /// <summary>Whether the store's state is to blame, and not the SQL.</summary>
    protected abstract bool IsOutage(Exception error);

    private async Task<T> RefusingAsync<T>(Func<Task<T>> work)
    {
        try
        {
            return await work();
        }
        catch (Exception error) when (IsOutage(error))
        {
            Failed?.Invoke(error);
            throw new RefusedException(Refusal.Storage, error);
        }
    }
}
