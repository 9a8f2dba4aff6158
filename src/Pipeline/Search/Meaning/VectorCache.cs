using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Dapper;
using Microsoft.Data.Sqlite;

namespace GiftChat.Pipeline.Search.Meaning;

/// <summary>Embeddings by model and text, in a file that outlives imports and that a server and an import may use at once.</summary>
internal sealed class VectorCache : IDisposable
{
    public const string FileName = "embeddings.db";

    private const int Corrupt = 11, NotADatabase = 26;
    private const int SpareRows = 10_000;

    private readonly SqliteConnection connection;
    private readonly SqliteCommand find;

    public VectorCache(string path)
    {
        connection = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = path, Pooling = false }.ToString());
        find = new SqliteCommand("SELECT vector FROM vectors WHERE key = @key", connection);
        find.Parameters.Add("@key", SqliteType.Integer);
        try
        {
            connection.Open();
            connection.Execute("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL");
            connection.Execute("CREATE TABLE IF NOT EXISTS vectors (key INTEGER PRIMARY KEY, vector BLOB NOT NULL)");
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public static bool IsDamage(SqliteException error) => error.SqliteErrorCode is Corrupt or NotADatabase;

    public static long KeyOf(string model, string text) => BitConverter.ToInt64(SHA256.HashData(Encoding.UTF8.GetBytes($"{model}\n{text}")));

    public sbyte[]? Find(long key)
    {
        find.Parameters[0].Value = key;
        return find.ExecuteScalar() is byte[] bytes ? MemoryMarshal.Cast<byte, sbyte>(bytes).ToArray() : null;
    }

    public void Add(IEnumerable<(long Key, sbyte[] Vector)> vectors) => Change(
        "INSERT OR REPLACE INTO vectors VALUES (@Key, @Bytes)",
        vectors.Select(item => new { item.Key, Bytes = MemoryMarshal.AsBytes(item.Vector.AsSpan()).ToArray() }));

    /// <summary>Forgets other texts once they far outnumber these. Until then, going back to an earlier catalogue is quick.</summary>
    public void Trim(IReadOnlyCollection<long> wanted)
    {
        if (connection.ExecuteScalar<long>("SELECT count(*) FROM vectors") > (2L * wanted.Count) + SpareRows)
        {
            Change("DELETE FROM vectors WHERE key = @key", connection.Query<long>("SELECT key FROM vectors").Except(wanted).Select(key => new { key }));
        }
    }

    public void Dispose()
    {
        find.Dispose();
        connection.Dispose();
    }

    private void Change(string sql, IEnumerable<object> rows)
    {
        using var transaction = connection.BeginTransaction();
        connection.Execute(sql, rows, transaction);
        transaction.Commit();
    }
}
