using Dapper;
using GiftChat.Pipeline.Storage;

namespace GiftChat.Pipeline.Catalog;

internal sealed class CatalogStore(Database database, TimeProvider time)
{
    // Small enough that writing one never holds a shopper's message up.
    private const int PageSize = 1000;

    /// <summary>Raised when this process replaces the catalogue. Other processes see the new version in <see cref="LiveAsync"/>.</summary>
    public event Action? Replaced;

    public Task<CatalogInfo?> LiveAsync() => database.ReadAsync(async connection =>
        (await connection.QueryAsync<(string Version, string Currency, long Count, long IsSample, long At)>(
            "SELECT version, currency, product_count, is_sample, imported_at FROM catalogs WHERE is_live = 1"))
        .Select(row => new CatalogInfo(row.Version, row.Currency, (int)row.Count, row.IsSample == 1, DateTimeOffset.FromUnixTimeMilliseconds(row.At)))
        .SingleOrDefault());

    /// <summary>The products in file order, or null when this version has been replaced in the meantime.</summary>
    public Task<List<Product>?> ProductsAsync(CatalogInfo catalog) => database.ReadAsync(async connection =>
    {
        var products = new List<Product>(catalog.ProductCount);
        await foreach (var page in connection.QueryUnbufferedAsync<string>(
            "SELECT products FROM catalog_pages WHERE version = @Version ORDER BY page", new { catalog.Version }))
        {
            products.AddRange(StoredJson.Read<Product[]>(page));
        }

        return products.Count == catalog.ProductCount ? products : null;
    });

    public async Task ReplaceAsync(IEnumerable<Product> products, string currency, bool isSample = false)
    {
        var version = Guid.NewGuid().ToString("N");
        await database.WriteAsync(connection => connection.ExecuteAsync(
            "INSERT INTO catalogs VALUES (@version, @currency, 0, @sample, 0, @now)",
            new { version, currency, sample = isSample ? 1 : 0, now = time.GetUtcNow().ToUnixTimeMilliseconds() }));

        var count = 0;
        foreach (var (page, chunk) in products.Chunk(PageSize).Index())
        {
            var json = StoredJson.Write(chunk);
            await database.WriteAsync(connection => connection.ExecuteAsync(
                "INSERT INTO catalog_pages VALUES (@version, @page, @json)", new { version, page, json }));
            count += chunk.Length;
        }

        await database.WriteAsync(connection => connection.ExecuteAsync(
            """
            DELETE FROM catalogs WHERE is_live = 1;
            UPDATE catalogs SET is_live = 1, product_count = @count WHERE version = @version
            """, new { version, count }));
        Replaced?.Invoke();
    }
}
