using System.Data.Common;
using Dapper;
using Npgsql;

namespace GiftChat.Pipeline.Storage;

internal sealed class PostgresDatabase : Database
{
    // The owner's connection string follows these, and so overrides them. The pool leaves room for four servers in PostgreSQL's 100 connections.
    private const string Defaults =
        "Application Name=giftchat;Maximum Pool Size=20;Timeout=5;Max Auto Prepare=64;No Reset On Close=true;GSS Encryption Mode=Disable;";

    private readonly NpgsqlDataSource pool;
    private readonly NpgsqlDataSource sessions;

    public PostgresDatabase(string connectionString)
    {
        var settings = Parse(connectionString);
        // A server that freezes in mid-transaction must not hold a conversation's lock for ever.
        pool = Source(settings, $"SET lock_timeout = {LockPatience.TotalMilliseconds}; SET idle_in_transaction_session_timeout = '1min'");
        settings.Pooling = false;
        sessions = NpgsqlDataSource.Create(settings);
    }

    /// <summary>A connection outside the pool, for state that must last exactly as long as it does: locks and LISTEN.</summary>
    public Task<NpgsqlConnection> OpenSessionAsync(CancellationToken cancellation = default) => sessions.OpenConnectionAsync(cancellation).AsTask();

    /// <summary>After a restart of PostgreSQL every pooled connection is dead, and each would fail one request.</summary>
    public void DropConnections() => pool.Clear();

    public override string TableOf(string parameter) => $"json_array_elements_text(CAST({parameter} AS json))";

    public override async ValueTask DisposeAsync()
    {
        await pool.DisposeAsync();
        await sessions.DisposeAsync();
    }

    protected override async Task<T> QueryAsync<T>(Func<DbConnection, Task<T>> query)
    {
        await using var connection = await pool.OpenConnectionAsync();
        return await query(connection);
    }

    protected override Task<T> CommitAsync<T>(Func<DbConnection, Task<T>> change) => QueryAsync(async connection =>
    {
        await using var transaction = await connection.BeginTransactionAsync();
        var result = await change(connection);
        await transaction.CommitAsync();
        return result;
    });

    protected override async Task<IAsyncDisposable> AcquireSetupLockAsync()
    {
        var session = await OpenSessionAsync();
        try
        {
            await session.ExecuteAsync("SELECT pg_advisory_lock(hashtextextended('giftchat setup', 0))", commandTimeout: 0);
            return session;
        }
        catch
        {
            await session.DisposeAsync();
            throw;
        }
    }

    protected override bool IsOutage(Exception error) => error switch
    {
        PostgresException { SqlState: PostgresErrorCodes.ReadOnlySqlTransaction or PostgresErrorCodes.InsufficientPrivilege } => true,
        // The classes: connection, sign-in, no such database, deadlock, out of room, locked, shutting down, input and output.
        PostgresException refusal => refusal.SqlState[..2] is "08" or "28" or "3D" or "40" or "53" or "55" or "57" or "58",
        _ => error is NpgsqlException or System.Net.Sockets.SocketException,
    };

    private static NpgsqlDataSource Source(NpgsqlConnectionStringBuilder settings, string onConnect) => new NpgsqlDataSourceBuilder(settings.ToString())
        .UsePhysicalConnectionInitializer(connection => connection.Execute(onConnect), connection => connection.ExecuteAsync(onConnect))
        .Build();

    private static NpgsqlConnectionStringBuilder Parse(string connectionString)
    {
        try
        {
            var settings = new NpgsqlConnectionStringBuilder(Defaults + connectionString);
            return string.IsNullOrWhiteSpace(settings.Host) ? throw new FormatException() : settings;
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException)
        {
            // The driver's own message may quote the password.
            throw new ClearException(
                "The setting GiftChat:Database is not a PostgreSQL connection string. Write it as Host=...;Database=...;Username=...;Password=...");
        }
    }
}
