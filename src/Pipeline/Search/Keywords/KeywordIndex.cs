using System.Runtime.InteropServices;
using Dapper;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search.Listings;
using Microsoft.Data.Sqlite;

namespace GiftChat.Pipeline.Search.Keywords;

/// <summary>A catalogue's FTS5 index and its traits. Kept as a file for each catalogue version, so that a restart need not rebuild it.</summary>
internal sealed class KeywordIndex : IDisposable
{
    private const string FilePrefix = "keywords-";

    // The file follows from our code and word lists too, so another build makes its own.
    private static readonly string Build = typeof(KeywordIndex).Module.ModuleVersionId.ToString("N")[..8];

    private readonly SqliteConnection connection;
    private readonly SqliteCommand match;

    private KeywordIndex(SqliteConnection connection)
    {
        this.connection = connection;
        var (traits, words, isEstonian) = connection.QuerySingle<(byte[], string, bool)>("SELECT traits, estonian_words, is_estonian FROM catalog");
        Traits = MemoryMarshal.Cast<byte, Traits>(traits).ToArray();
        Estonian = new EstonianWords(words);
        IsEstonian = isEstonian;
        match = new SqliteCommand("SELECT rowid FROM listings WHERE listings MATCH @query", connection);
        match.Parameters.Add("@query", SqliteType.Text);
    }

    public Traits[] Traits { get; }

    public EstonianWords Estonian { get; }

    /// <summary>Whether the catalogue's own text, and not only a translation, is Estonian.</summary>
    public bool IsEstonian { get; }

    public static KeywordIndex InMemory(IReadOnlyList<Product> products) =>
        Open("Data Source=:memory:", connection => KeywordWriter.Write(connection, products));

    /// <summary>Opens this version's file, first making it if it is missing or damaged.</summary>
    public static KeywordIndex InFolder(string folder, CatalogInfo catalog, IReadOnlyList<Product> products)
    {
        var path = Path.Combine(Directory.CreateDirectory(folder).FullName, $"{FilePrefix}{catalog.Version}-{Build}.db");
        try
        {
            return Open(ConnectionTo(path, SqliteOpenMode.ReadOnly), Verify);
        }
        catch (Exception error) when (error is SqliteException or InvalidDataException or InvalidOperationException)
        {
            // Another process may be making the same file, so it gets its name only when whole.
            var draft = $"{path}.{Guid.NewGuid():N}";
            Open(ConnectionTo(draft, SqliteOpenMode.ReadWriteCreate), connection => KeywordWriter.Write(connection, products)).Dispose();
            File.Move(draft, path, overwrite: true);
            DeleteAllBut(path);
            return Open(ConnectionTo(path, SqliteOpenMode.ReadOnly), _ => { });
        }
    }

    /// <summary>The rows that match an FTS5 query, in order. A null query matches nothing.</summary>
    public List<int> Rows(string? query)
    {
        var rows = new List<int>();
        if (query is null)
        {
            return rows;
        }

        lock (match)
        {
            match.Parameters[0].Value = query;
            using var reader = match.ExecuteReader();
            while (reader.Read())
            {
                rows.Add(reader.GetInt32(0));
            }
        }

        return rows;
    }

    public void Dispose()
    {
        lock (match)
        {
            match.Dispose();
            connection.Dispose();
        }
    }

    private static string ConnectionTo(string path, SqliteOpenMode mode) =>
        new SqliteConnectionStringBuilder { DataSource = path, Mode = mode, Pooling = false }.ToString();

    private static void Verify(SqliteConnection connection)
    {
        if (connection.ExecuteScalar<string>("PRAGMA quick_check(listings_data)") != "ok")
        {
            throw new InvalidDataException("The keyword index is damaged.");
        }
    }

    private static KeywordIndex Open(string connectionString, Action<SqliteConnection> prepare)
    {
        var connection = new SqliteConnection(connectionString);
        try
        {
            connection.Open();
            prepare(connection);
            return new KeywordIndex(connection);
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    private static void DeleteAllBut(string path)
    {
        foreach (var file in Directory.GetFiles(Path.GetDirectoryName(path)!, FilePrefix + "*")
            .Where(file => !file.StartsWith(path, StringComparison.Ordinal)))
        {
            try
            {
                File.Delete(file);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // Windows keeps a file that is still open; the next import clears it.
            }
        }
    }
}
