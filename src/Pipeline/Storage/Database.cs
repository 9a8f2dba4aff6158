using System.Data.Common;

namespace GiftChat.Pipeline.Storage;

/// <summary>
/// The store of record. Its SQL is what SQLite and PostgreSQL agree on: TEXT, BIGINT and DOUBLE PRECISION columns,
/// times as Unix milliseconds, flags as 0 or 1.
/// </summary>
internal abstract class Database : IAsyncDisposable
{
    public abstract Task<T> ReadAsync<T>(Func<DbConnection, Task<T>> query);

    /// <summary>Runs <paramref name="change"/> in a transaction, and returns once that is on disk. Keep it short.</summary>
    public abstract Task<T> WriteAsync<T>(Func<DbConnection, Task<T>> change);

    public Task WriteAsync(Func<DbConnection, Task> change) => WriteAsync(async connection =>
    {
        await change(connection);
        return true;
    });

    public abstract ValueTask DisposeAsync();
}
