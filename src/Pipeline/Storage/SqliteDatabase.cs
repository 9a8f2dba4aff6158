using System.Data.Common;
using Microsoft.Data.Sqlite;
using static SQLitePCL.raw;

namespace GiftChat.Pipeline.Storage;

/// <summary>One file in write-ahead mode: any number of readers, beside the one <see cref="SqliteWriter"/>.</summary>
internal sealed class SqliteDatabase(string path) : Database
{
    public const string FileName = "giftchat.db";

    private readonly string readers = new SqliteConnectionStringBuilder { DataSource = path, DefaultTimeout = LockPatience.Seconds }.ToString();
    private readonly Lazy<SqliteWriter> writer = new(() => new SqliteWriter(path));

    public override string TableOf(string parameter) => $"json_each({parameter})";

    public override async ValueTask DisposeAsync()
    {
        await using var reader = new SqliteConnection(readers);
        SqliteConnection.ClearPool(reader);
        if (writer.IsValueCreated)
        {
            await writer.Value.DisposeAsync();
        }
    }

    protected override async Task<T> QueryAsync<T>(Func<DbConnection, Task<T>> query)
    {
        await using var connection = new SqliteConnection(readers);
        await connection.OpenAsync();
        return await query(connection);
    }

    protected override Task<T> CommitAsync<T>(Func<DbConnection, Task<T>> change) => writer.Value.CommitAsync(change);

    protected override async Task<IAsyncDisposable> AcquireSetupLockAsync()
    {
        var lockFile = path + "-setup";
        while (true)
        {
            if (FileLock.TryTake(lockFile) is { } taken)
            {
                return taken;
            }

            await Task.Delay(50);
        }
    }

    protected override bool IsOutage(Exception error) => error is SqliteException
    {
        SqliteErrorCode: SQLITE_BUSY or SQLITE_LOCKED or SQLITE_PROTOCOL or SQLITE_FULL or SQLITE_NOMEM or SQLITE_IOERR
            or SQLITE_READONLY or SQLITE_CANTOPEN or SQLITE_CORRUPT or SQLITE_NOTADB,
    };
}
