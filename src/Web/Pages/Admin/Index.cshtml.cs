using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Monitoring;
using GiftChat.Web.Admin.Dashboard;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace GiftChat.Web.Pages.Admin;

internal sealed record Headline(string Label, string Figure, string Note);

internal sealed class DashboardModel(DashboardSource source, InsightReader insights, Bookkeeper books) : PageModel
{
    private const int RowsShown = 8;
    private const int VerdictsShown = 30;
    private const int RowsExported = 10_000;

    public IReadOnlyList<PeriodChoice> Choices => source.Choices;

    public PeriodChoice Choice => source.Choose(Request.Query["period"]);

    public bool IsBehind => books.IsBehind;

    public IReadOnlyList<Headline> Headlines { get; private set; } = [];

    public IReadOnlyList<Report> Wishes { get; private set; } = [];

    public IReadOnlyList<Report> Products { get; private set; } = [];

    public Report Ratings { get; private set; } = null!;

    public Report Feedback { get; private set; } = null!;

    public IReadOnlyList<Chart> Charts { get; private set; } = [];

    public Report Problems { get; private set; } = null!;

    public async Task OnGetAsync()
    {
        await books.CatchUpAsync();
        var (period, shop, service) = source.Open(Choice, RowsShown);
        Headlines = await HeadlinesAsync(period, service);
        Wishes = [await shop.RecipientsAsync(), await shop.OccasionsAsync(), await shop.BudgetsAsync(), await shop.UnmetAsync()];
        Products = [await shop.ShownAsync(), await shop.OpenedAsync(), await shop.SavedAsync()];
        Ratings = await shop.RatingsAsync();
        Feedback = await source.Open(Choice, VerdictsShown).Shop.FeedbackAsync();
        Problems = await service.ProblemsAsync();
        Charts =
        [
            new(await service.TurnsAsync(), ChartKind.Bars), new(await service.OutcomesAsync(), ChartKind.Shares),
            new(await service.FirstChunkAsync(), ChartKind.Durations), new(await service.BrowserWaitAsync(), ChartKind.Durations),
            new(await service.FallbacksAsync(), ChartKind.Bars), new(await service.TokensAsync(), ChartKind.Bars),
        ];
    }

    public async Task<IActionResult> OnGetCsvAsync(string? report)
    {
        await books.CatchUpAsync();
        return await source.FindAsync(report, Choice, RowsExported) is { } found
            ? File(Csv.Of(found), "text/csv; charset=utf-8", $"giftchat-{found.Key}-{Choice.Key}.csv")
            : NotFound();
    }

    private async Task<Headline[]> HeadlinesAsync(Period period, ServiceReports service)
    {
        async Task<string> TotalAsync(Measure measure) => Wording.Cell((await service.TotalsAsync(measure)).Total());

        var turns = await service.TotalsAsync(Measure.Turns);
        var found = turns.Total(Outcome.Recommended.Label());
        var searches = found + turns.Total(Outcome.NothingFound.Label());
        var waits = await service.TotalsAsync(Measure.FirstContent);
        var votes = await insights.VotesAsync(period.Since);
        return
        [
            new("Chats", await TotalAsync(Measure.Conversations), Wording.Counted(turns.Total(), "message")),
            new("Had a match", Wording.Percent(found, searches), $"of {Wording.Counted(searches, "request")}"),
            new("Opened", await TotalAsync(Measure.Opened), "visits to a product"),
            new("Saved", await TotalAsync(Measure.Saved), "to a shortlist"),
            new("Helpful", Wording.Percent(votes.Helpful, votes.All), $"of {Wording.Counted(votes.All, "rating")}"),
            new("Answers begin in", Wording.Duration(Spread.Percentile(waits, 50)), $"95% within {Wording.Duration(Spread.Percentile(waits, 95))}"),
        ];
    }
}
