using GiftChat.Pipeline.Storage;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Catalog.Feeds;

/// <summary>Runs the feed when it is due. Of several servers, the one that moves the due time first is the one that runs it.</summary>
internal sealed partial class FeedSchedule(
    Database database, Shop shop, ShopStore settings, FeedImporter importer, TimeProvider time, ILogger<FeedSchedule> log)
{
    private const string Row = "feed";

    /// <summary>How soon a run is tried again that failed, or whose server died.</summary>
    public static readonly TimeSpan RetryAfter = TimeSpan.FromHours(1);

    public async Task<FeedState> StateAsync() => StoredJson.Read<FeedState>(await database.ReadSettingAsync(Row));

    public Task RunSoonAsync(bool mayShrink = false) =>
        database.ChangeSettingAsync<FeedState>(Row, state => state with { DueAt = default, MayShrink = mayShrink });

    public async Task RunIfDueAsync(CancellationToken stopping = default)
    {
        var now = time.GetUtcNow();
        if (shop.Settings.Feed is null || (await StateAsync()).DueAt > now)
        {
            return;
        }

        var before = await database.ChangeSettingAsync<FeedState>(
            Row, state => state.DueAt > now ? state : state with { DueAt = now + RetryAfter, RunningSince = now, MayShrink = false });

        // The owner may have changed the feed on another server a moment ago.
        if (before.DueAt > now || (await settings.LoadAsync()).Feed is not { } feed)
        {
            return;
        }

        var result = new FeedResult(FeedOutcome.Failed, "The import was interrupted. The server's log may say why.");
        try
        {
            result = await importer.RunAsync(feed, before.MayShrink, stopping);
            LogRun(result.IsGood ? LogLevel.Information : LogLevel.Warning, result.Outcome, result.Report);
        }
        finally
        {
            await database.ChangeSettingAsync<FeedState>(Row, state => state with
            {
                // A run that was asked for during this one stays due.
                DueAt = result.IsGood && state.DueAt == now + RetryAfter ? now.AddHours(feed.EveryHours) : state.DueAt,
                RunningSince = null,
                Last = result with { At = time.GetUtcNow() },
            });
        }
    }

    [LoggerMessage(EventName = "feed_run", Message = "Feed {Outcome}: {Report}")]
    private partial void LogRun(LogLevel level, FeedOutcome outcome, string report);
}
