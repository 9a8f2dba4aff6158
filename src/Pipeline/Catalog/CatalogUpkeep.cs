using GiftChat.Pipeline.Catalog.Feeds;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Catalog;

/// <summary>What a running server does by the clock: follow the shop's settings, fetch the feed, and clear away what imports left behind.</summary>
internal sealed partial class CatalogUpkeep(
    ShopStore shop, FeedSchedule feed, CatalogStore catalogs, Uploads uploads, TimeProvider time, ILogger<CatalogUpkeep> log) : BackgroundService
{
    private static readonly TimeSpan Often = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan Seldom = TimeSpan.FromMinutes(10);

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => Task.WhenAll(
        RepeatAsync("settings", Often, shop.LoadAsync, stoppingToken),
        RepeatAsync("feed", Often, () => feed.RunIfDueAsync(stoppingToken), stoppingToken),
        RepeatAsync("sweep", Seldom, SweepAsync, stoppingToken));

    private Task SweepAsync()
    {
        uploads.Sweep();
        return catalogs.SweepAsync();
    }

    private async Task RepeatAsync(string job, TimeSpan period, Func<Task> run, CancellationToken stopping)
    {
        using var timer = new PeriodicTimer(period, time);
        for (var isFailing = false; await timer.WaitForNextTickAsync(stopping);)
        {
            try
            {
                await run();
                isFailing = false;
            }
            catch (Exception error) when (!stopping.IsCancellationRequested)
            {
                // Once for each outage, not on every tick of it.
                if (!isFailing)
                {
                    LogFailed(job, error);
                }

                isFailing = true;
            }
        }
    }

    [LoggerMessage(EventName = "catalog_upkeep_failed", Level = LogLevel.Warning, Message = "Catalogue upkeep failed at the {Job}, and will try again")]
    private partial void LogFailed(string job, Exception error);
}
