using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Monitoring;
using GiftChat.Pipeline.Search;

namespace GiftChat.Web.Admin.Dashboard;

internal sealed record PeriodChoice(string Key, string Label, int Count, Grain Grain);

/// <summary>The periods that the owner can choose, and the reports of each.</summary>
internal sealed class DashboardSource(TallyReader tallies, InsightReader insights, SearchIndexer indexer, Retention retention, TimeProvider time)
{
    private static readonly PeriodChoice[] All =
    [
        new("24h", "24 hours", 24, Grain.Hour), new("7d", "7 days", 7, Grain.Day), new("30d", "30 days", 30, Grain.Day),
        new("90d", "90 days", 90, Grain.Day), new("1y", "1 year", 365, Grain.Day),
    ];

    /// <summary>None reaches further back than tallies are kept.</summary>
    public IReadOnlyList<PeriodChoice> Choices { get; } = [.. All.Where(choice => choice.Grain == Grain.Hour || choice.Count <= retention.Days)];

    /// <summary>A week, when the key names no period.</summary>
    public PeriodChoice Choose(string? key) => Choices.FirstOrDefault(choice => choice.Key == key) ?? Choices.Take(2).Last();

    public (Period Period, ShopReports Shop, ServiceReports Service) Open(PeriodChoice choice, int mostRows)
    {
        var period = Period.Last(choice.Count, choice.Grain, time);
        return (period, new ShopReports(tallies, insights, indexer.Current, time.LocalTimeZone, period, mostRows), new ServiceReports(tallies, period));
    }

    /// <summary>Null when no report has that key.</summary>
    public async Task<Report?> FindAsync(string? key, PeriodChoice choice, int mostRows)
    {
        var (_, shop, service) = Open(choice, mostRows);
        return key switch
        {
            "recipients" => await shop.RecipientsAsync(),
            "occasions" => await shop.OccasionsAsync(),
            "budgets" => await shop.BudgetsAsync(),
            "unmet-wishes" => await shop.UnmetAsync(),
            "most-shown" => await shop.ShownAsync(),
            "most-opened" => await shop.OpenedAsync(),
            "most-saved" => await shop.SavedAsync(),
            "ratings" => await shop.RatingsAsync(),
            "feedback" => await shop.FeedbackAsync(),
            "turns" => await service.TurnsAsync(),
            "outcomes" => await service.OutcomesAsync(),
            "first-chunk" => await service.FirstChunkAsync(),
            "browser-wait" => await service.BrowserWaitAsync(),
            "fallbacks" => await service.FallbacksAsync(),
            "tokens" => await service.TokensAsync(),
            "problems" => await service.ProblemsAsync(),
            _ => null,
        };
    }
}
