using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search.Keywords;
using GiftChat.Pipeline.Search.Meaning;
using GiftChat.Pipeline.Storage;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Search;

/// <param name="Problem">Why search goes by keywords alone, when it does.</param>
internal sealed record IndexProgress(int Products, int Embedded, string? Problem = null);

/// <summary>Keeps this server's index in step with the live catalogue: keywords at once, and embeddings in the background.</summary>
internal sealed partial class SearchIndexer(
    CatalogStore catalogs, DataFolder data, Embedder embedder, SearchSettings settings, ILogger<SearchIndexer> log) : IDisposable
{
    public const string FolderName = "search";

    private static readonly TimeSpan ReportEvery = TimeSpan.FromMilliseconds(250);

    private readonly SemaphoreSlim oneRefresh = new(1);
    private readonly Lock starting = new();
    private volatile SearchIndex? current;
    private volatile EmbeddingJob? job;

    public SearchIndex Current => current ?? throw new InvalidOperationException("No catalogue has been indexed yet.");

    public IndexProgress Progress => (current, job) switch
    {
        (null, _) => new(0, 0),
        var (index, running) when running?.Index == index => running.Progress,
        var (index, _) => new(index.Products.Count, 0, WhyNotEmbed(index)),
    };

    /// <summary>Search should go by meaning too, and cannot. When the owner has chosen keywords, shoppers need not be told.</summary>
    public bool HasEmbedderFailed => job?.Progress.Problem is not null;

    /// <summary>Returns once the live catalogue can be searched by keyword.</summary>
    public async Task RefreshAsync()
    {
        await oneRefresh.WaitAsync();
        try
        {
            // The products are null when yet another import has overtaken this one.
            while (await catalogs.LiveAsync() is { } live
                && live.Version != current?.Catalog.Version && await catalogs.ProductsAsync(live) is var products)
            {
                if (products is not null)
                {
                    // Turns that are under way keep the old index; its file closes when the last of them lets go.
                    current = await Task.Run(() => new SearchIndex(live, products, () => KeywordsOf(live, products)));
                    if (WhyNotEmbed(current) is { } why)
                    {
                        LogKeywordsOnly(why);
                    }
                }
                else if ((await catalogs.LiveAsync())?.Version == live.Version)
                {
                    throw new ClearException("The stored catalogue is incomplete. Import it again.");
                }
            }
        }
        finally
        {
            oneRefresh.Release();
        }
    }

    /// <summary>Returns once the live catalogue is fully indexed and its embeddings are cached.</summary>
    public async Task CompleteAsync(IProgress<IndexProgress>? progress = null, CancellationToken cancellation = default)
    {
        SearchIndex? embedded;
        do
        {
            await RefreshAsync().WaitAsync(cancellation);
            embedded = current;
            var embedding = StartEmbedding();
            while (await Task.WhenAny(embedding, Task.Delay(ReportEvery, cancellation)) != embedding)
            {
                cancellation.ThrowIfCancellationRequested();
                progress?.Report(Progress);
            }
        }
        while (embedded != current);
        progress?.Report(Progress);
    }

    /// <summary>Embeds the current catalogue unless that is under way or done. The task ends with the job, and never fails.</summary>
    public Task StartEmbedding()
    {
        lock (starting)
        {
            if (current is { } index && (job?.Index != index || job.ShouldRetry))
            {
                job?.Dispose();
                job = WhyNotEmbed(index) is null
                    ? new EmbeddingJob(index, embedder, Path.Combine(data.PathOf(FolderName), VectorCache.FileName), log)
                    : null;
            }

            return job?.Completion ?? Task.CompletedTask;
        }
    }

    public void Dispose()
    {
        lock (starting)
        {
            job?.Dispose();
            job = null;
            current?.Keywords.Dispose();
        }
    }

    private string? WhyNotEmbed(SearchIndex index) =>
        !settings.Embeddings ? "Embeddings are switched off (Search:Embeddings)."
        : index.Products.Count == 0 ? "The catalogue is empty."
        : embedder.IsBuiltIn && index.Keywords.IsEstonian && !index.Products.Any(product => product.Translations.Any(text => text.Language == "en"))
            ? "The built-in embedder reads only English, and this catalogue is in another language."
        : null;

    private KeywordIndex KeywordsOf(CatalogInfo live, List<Product> products)
    {
        try
        {
            return KeywordIndex.InFolder(data.PathOf(FolderName), live, products);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or SqliteException)
        {
            LogNotKept(error);
            return KeywordIndex.InMemory(products);
        }
    }

    [LoggerMessage(LogLevel.Information, "Search by meaning is off. {Why}")]
    private partial void LogKeywordsOnly(string why);

    [LoggerMessage(LogLevel.Warning, "Could not keep the keyword index in the data folder; holding it in memory")]
    private partial void LogNotKept(Exception error);
}
