using Dapper;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search.Text;
using Microsoft.Data.Sqlite;

namespace GiftChat.Bench;

/// <summary>The baseline: one FTS5 table in memory with the Porter stemmer, asked for any of the words and ordered by BM25.</summary>
internal sealed class PlainFts : IDisposable
{
    private readonly SqliteConnection connection = new("Data Source=:memory:");

    public PlainFts(IEnumerable<Product> products)
    {
        connection.Open();
        connection.Execute("CREATE VIRTUAL TABLE plain USING fts5(id UNINDEXED, name, category, description, tokenize = 'porter unicode61')");
        using var transaction = connection.BeginTransaction();
        connection.Execute("INSERT INTO plain VALUES (@Id, @Name, @Category, @Description)", products, transaction);
        transaction.Commit();
    }

    public List<string> Search(string keywords, int count) => connection.Query<string>(
        "SELECT id FROM plain WHERE plain MATCH @query ORDER BY rank LIMIT @count",
        new { query = string.Join(" OR ", Words.Of(keywords).DefaultIfEmpty("").Select(word => $"\"{word}\"")), count }).AsList();

    public void Dispose() => connection.Dispose();
}
