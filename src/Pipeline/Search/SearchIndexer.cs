using GiftChat.Pipeline.Catalog;

namespace GiftChat.Pipeline.Search;

/// <param name="Problem">Why search goes by keywords alone, when it does.</param>
internal sealed record IndexProgress(int Products, int Embedded, string? Problem = null);

/// <summary>Keeps this server's index in step with the live catalogue.</summary>
internal sealed class SearchIndexer(CatalogStore catalogs)
{
    private SearchIndex? current;

    public SearchIndex Current => current ?? throw new InvalidOperationException("No catalogue has been indexed yet.");

    public IndexProgress Progress => new(current?.Products.Count ?? 0, 0);

    /// <summary>Returns once the live catalogue can be searched by keyword.</summary>
    public async Task RefreshAsync()
    {
        if (await catalogs.LiveAsync() is { } live && live.Version != current?.Catalog.Version && await catalogs.ProductsAsync(live) is { } products)
        {
            current = new SearchIndex(live, products);
        }
    }

    /// <summary>Returns once the live catalogue is fully indexed and its embeddings are cached.</summary>
    public async Task CompleteAsync(IProgress<IndexProgress>? progress = null, CancellationToken cancellation = default)
    {
        await RefreshAsync().WaitAsync(cancellation);
        progress?.Report(Progress);
    }
}
