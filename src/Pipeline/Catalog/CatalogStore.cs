using System.Data.Common;
using Dapper;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Storage;

namespace GiftChat.Pipeline.Catalog;

/// <summary>An import writes a version of its own in short transactions, and one last transaction makes that the live one.</summary>
internal sealed class CatalogStore(Database database, TimeProvider time)
{
    // Small enough that writing one never holds a shopper's message up.
    private const int PageSize = 1000;

    /// <summary>A version that has had no new page for this long belongs to an import that was killed.</summary>
    public static readonly TimeSpan AbandonedAfter = TimeSpan.FromMinutes(30);

    /// <summary>Raised when this process replaces the catalogue. Other processes see the new version in <see cref="LiveAsync()"/>.</summary>
    public event Action? Replaced;

    private long Now => time.GetUtcNow().ToUnixTimeMilliseconds();

    public Task<CatalogInfo?> LiveAsync() => database.ReadAsync(LiveAsync);

    /// <summary>The products in file order, or null when this version has been replaced in the meantime.</summary>
    public async Task<List<Product>?> ProductsAsync(CatalogInfo catalog)
    {
        // A large catalogue repeats a few categories and brands, so it keeps one copy of each.
        var known = new Dictionary<string, string>();
        string Shared(string text) => known.TryAdd(text, text) ? text : known[text];
        var products = await StreamAsync(catalog)
            .Select(product => product with { Category = Shared(product.Category), Brand = Shared(product.Brand) }).ToListAsync();
        return products.Count == catalog.ProductCount ? products : null;
    }

    /// <summary>Ends early if this version is replaced in the meantime.</summary>
    public async IAsyncEnumerable<Product> StreamAsync(CatalogInfo catalog)
    {
        Task<Product[]?> ReadAsync(int page) =>
            Task.Run(async () => await PageAsync(catalog.Version, page) is { } json ? StoredJson.Read<Product[]>(json) : null);

        // Two pages are parsed at a time, so that a large shop restarts on both cores.
        var ahead = new Queue<Task<Product[]?>>([ReadAsync(0)]);
        for (var page = 1; ; page++)
        {
            ahead.Enqueue(ReadAsync(page));
            if (await ahead.Dequeue() is not { } products)
            {
                await ahead.Dequeue();
                yield break;
            }

            foreach (var product in products)
            {
                yield return product;
            }
        }
    }

    public Task ReplaceAsync(IEnumerable<Product> products, string currency, bool isSample = false) =>
        ReplaceAsync(products.ToAsyncEnumerable(), new CatalogDraft(currency, isSample));

    /// <summary>Returns the new live catalogue, or null when the draft may not replace the one that is live by then.</summary>
    public async Task<CatalogInfo?> ReplaceAsync(IAsyncEnumerable<Product> products, CatalogDraft draft, CancellationToken cancellation = default)
    {
        var version = Guid.NewGuid().ToString("N");
        await ExecuteAsync(
            """
            INSERT INTO catalogs (version, currency, product_count, is_sample, is_live, imported_at, fingerprint)
            VALUES (@version, @Currency, 0, @sample, 0, @Now, @Fingerprint)
            """, new { version, draft.Currency, sample = draft.IsSample ? 1 : 0, Now, draft.Fingerprint });
        try
        {
            await foreach (var (page, chunk) in products.Chunk(PageSize).Index().WithCancellation(cancellation))
            {
                cancellation.ThrowIfCancellationRequested();
                var json = StoredJson.Write(chunk);
                await database.WriteAsync(async connection =>
                {
                    await TouchAsync(connection, version, chunk.Length);
                    await connection.ExecuteAsync(
                        "INSERT INTO catalog_pages (version, page, products) VALUES (@version, @page, @json)", new { version, page, json });
                });
            }

            var live = await database.WriteAsync(connection => SwitchAsync(connection, version, draft));
            if (live is not null)
            {
                Replaced?.Invoke();
            }

            return live;
        }
        finally
        {
            await TidyUpAsync(version);
        }
    }

    /// <summary>Deletes replaced and abandoned versions, a few pages at a time.</summary>
    public async Task SweepAsync()
    {
        const string Dead = "SELECT version FROM catalogs WHERE is_live = 0 AND imported_at = 0";
        await ExecuteAsync(
            "UPDATE catalogs SET imported_at = 0 WHERE is_live = 0 AND imported_at < @before", new { before = Now - (long)AbandonedAfter.TotalMilliseconds });
        while (await ExecuteAsync(
            $"DELETE FROM catalog_pages WHERE (version, page) IN (SELECT version, page FROM catalog_pages WHERE version IN ({Dead}) LIMIT 20)") > 0)
        {
        }

        await ExecuteAsync($"DELETE FROM catalogs WHERE version IN ({Dead})");
    }

    private static async Task<CatalogInfo?> LiveAsync(DbConnection connection) =>
        (await connection.QueryAsync<(string Version, string Currency, long Count, long IsSample, long At, string? Fingerprint)>(
            "SELECT version, currency, product_count, is_sample, imported_at, fingerprint FROM catalogs WHERE is_live = 1"))
        .Select(row => new CatalogInfo(row.Version, row.Currency, (int)row.Count, row.IsSample == 1, DateTimeOffset.FromUnixTimeMilliseconds(row.At))
        {
            Fingerprint = row.Fingerprint,
        })
        .SingleOrDefault();

    private async Task<CatalogInfo?> SwitchAsync(DbConnection connection, string version, CatalogDraft draft)
    {
        // PostgreSQL runs transactions side by side. Writing one shared row first makes two switches take turns.
        await connection.ExecuteAsync(
            "INSERT INTO settings (name, value) VALUES ('catalog-switch', @version) ON CONFLICT (name) DO UPDATE SET value = @version", new { version });
        if (!draft.MayReplace(await LiveAsync(connection)))
        {
            return null;
        }

        await TouchAsync(connection, version, added: 0);
        await connection.ExecuteAsync("UPDATE catalogs SET is_live = 0, imported_at = 0 WHERE is_live = 1");
        await connection.ExecuteAsync("UPDATE catalogs SET is_live = 1 WHERE version = @version", new { version });
        return await LiveAsync(connection);
    }

    private async Task TouchAsync(DbConnection connection, string version, int added)
    {
        if (await connection.ExecuteAsync(
            "UPDATE catalogs SET imported_at = @Now, product_count = product_count + @added WHERE version = @version AND imported_at > 0",
            new { version, Now, added }) == 0)
        {
            throw new ClearException("This import stood still for so long that it was given up. Run it again.");
        }
    }

    private async Task TidyUpAsync(string version)
    {
        try
        {
            await ExecuteAsync("UPDATE catalogs SET imported_at = 0 WHERE version = @version AND is_live = 0", new { version });
            await SweepAsync();
        }
        catch (RefusedException)
        {
            // The import's own outcome is what the owner must hear. The next sweep does what this one could not.
        }
    }

    private Task<string?> PageAsync(string version, int page) => database.ReadAsync(connection =>
        connection.ExecuteScalarAsync<string>("SELECT products FROM catalog_pages WHERE version = @version AND page = @page", new { version, page }));

    private Task<int> ExecuteAsync(string sql, object? values = null) => database.WriteAsync(connection => connection.ExecuteAsync(sql, values));
}
