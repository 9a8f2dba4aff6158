using System.Data.Common;
using Dapper;
using Microsoft.Data.Sqlite;

namespace GiftChat.Pipeline.Storage;

internal sealed class SqliteDatabase(string path) : Database
{
    private readonly string connectionString = new SqliteConnectionStringBuilder { DataSource = path, ForeignKeys = true }.ToString();
    private readonly SemaphoreSlim oneWriter = new(1);

    public override async Task<T> ReadAsync<T>(Func<DbConnection, Task<T>> query)
    {
        await using var connection = new SqliteConnection(connectionString);
        await connection.OpenAsync();
        return await query(connection);
    }

    public override async Task<T> WriteAsync<T>(Func<DbConnection, Task<T>> change)
    {
        await oneWriter.WaitAsync();
        try
        {
            return await ReadAsync(async connection =>
            {
                await connection.ExecuteAsync("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL");
                await using var transaction = await connection.BeginTransactionAsync();
                var result = await change(connection);
                await transaction.CommitAsync();
                return result;
            });
        }
        finally
        {
            oneWriter.Release();
        }
    }

    public override ValueTask DisposeAsync()
    {
        using var connection = new SqliteConnection(connectionString);
        SqliteConnection.ClearPool(connection);
        oneWriter.Dispose();
        return ValueTask.CompletedTask;
    }
}
