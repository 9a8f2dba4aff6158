using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Understanding;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Search;

/// <summary>Has each new catalogue indexed while the server runs: at once when this process imports it, within a second when another does.</summary>
internal sealed partial class CatalogWatcher(CatalogStore catalogs, SearchIndexer indexer, ILogger<CatalogWatcher> log) : BackgroundService
{
    private static readonly TimeSpan PollEvery = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan RetryAfter = TimeSpan.FromSeconds(5);

    private readonly SemaphoreSlim replaced = new(0);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        catalogs.Replaced += () => replaced.Release();
        SearchIndex? warmed = null;
        while (!stoppingToken.IsCancellationRequested)
        {
            var wait = PollEvery;
            try
            {
                await indexer.RefreshAsync();
                if (warmed != indexer.Current)
                {
                    await WarmUpAsync(warmed = indexer.Current, stoppingToken);
                }
                else
                {
                    // A poll later, since loading the model takes a core that the first shoppers after a restart need.
                    _ = indexer.StartEmbedding();
                }
            }
            catch (Exception error) when (!stoppingToken.IsCancellationRequested)
            {
                LogFailed(error);
                wait = RetryAfter;
            }

            await replaced.WaitAsync(wait, stoppingToken);
        }
    }

    // The first search of an index fills its caches; it should not be a shopper's.
    private static async Task WarmUpAsync(SearchIndex index, CancellationToken cancellation)
    {
        Brief[] briefs = [new("en") { Interests = [new("tea", ["tea"])], ProductType = new("mug", ["mug"]) }, new("en") { Occasion = "birthday" }];
        foreach (var brief in briefs)
        {
            await Finder.FindAsync(index, brief, new HashSet<string>(), cancellation: cancellation);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Could not index the live catalogue; trying again")]
    private partial void LogFailed(Exception error);
}
