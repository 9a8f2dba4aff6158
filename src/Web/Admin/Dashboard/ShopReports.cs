using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Monitoring;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Web.Admin.Dashboard;

/// <summary>What shoppers want, and what they made of the answers. A ranking has at most <paramref name="most"/> rows.</summary>
internal sealed class ShopReports(TallyReader tallies, InsightReader insights, SearchIndex index, TimeZoneInfo zone, Period period, int most)
{
    private static readonly Phrases English = Phrases.For("en");

    public async Task<Report> RecipientsAsync() => new(
        "recipients", "Recipients", "Who the gift is for.", ["Recipient", "Chats"],
        Rows(await TotalsAsync(Measure.Recipients), label => English.Find($"recipient.{label}") ?? Wording.Words(label)));

    public async Task<Report> OccasionsAsync() => new(
        "occasions", "Occasions", "When the shopper named one.", ["Occasion", "Chats"],
        Rows(await TotalsAsync(Measure.Occasions), label => English.Find($"occasion.{label}") ?? Wording.Words(label)));

    public async Task<Report> BudgetsAsync() => new(
        "budgets", "Budgets", "The most the shopper would pay.", ["Budget", "Chats"],
        Rows((await tallies.TotalsAsync(Measure.Budgets, period.Grain, period.Since))
            .OrderBy(band => BudgetBand.Bounds(band.Label)?.Top ?? decimal.MaxValue), Describe));

    public async Task<Report> UnmetAsync() => new(
        "unmet-wishes", "Unmet wishes", "Not found in your catalogue.", ["Wish", "Chats"],
        Rows(await insights.UnmetWishesAsync(period.Since, most), wish => wish));

    public Task<Report> ShownAsync() => ProductsAsync(Measure.Shown, "shown", "Recommended in an answer.");

    public Task<Report> OpenedAsync() => ProductsAsync(Measure.Opened, "opened", "Followed to your shop.");

    public Task<Report> SavedAsync() => ProductsAsync(Measure.Saved, "saved", "Put on a shortlist.");

    public async Task<Report> RatingsAsync()
    {
        var (helpful, all) = await insights.VotesAsync(period.Since);
        return new(
            "ratings", "Ratings", "Answers that a shopper rated.", ["Rating", "Answers"],
            all == 0 ? [] : [[Rating(true), helpful], [Rating(false), all - helpful]]);
    }

    public async Task<Report> FeedbackAsync() => new(
        "feedback", "What shoppers said", "Ratings with a reason come first, the newest on top.", ["When", "Rating", "Reason", "Wish", "Products"],
        [
            .. (await insights.VerdictsAsync(period.Since, most)).Select(verdict => new object?[]
            {
                new Moment(TimeZoneInfo.ConvertTime(verdict.GivenAt, zone)),
                Rating(verdict.IsHelpful),
                verdict.Reason ?? "",
                verdict.Answer.Reading is { } reading ? Describe(reading.Brief) : "",
                string.Join(" · ", verdict.Answer.Cards?.Select(card => card.Name) ?? []),
            }),
        ]);

    private static List<object?[]> Rows(IEnumerable<Tally> totals, Func<string, string> name) =>
        [.. totals.Select(total => new object?[] { name(total.Label), total.Amount })];

    private static string Rating(bool isHelpful) => isHelpful ? "Helpful" : "Not helpful";

    private string Describe(Brief brief) => string.Join(" · ", Pills.Of(brief with { Language = English.Language }, index)
        .GroupBy(pill => pill.Label, pill => pill.Value, (label, values) => $"{label}: {string.Join(", ", values)}"));

    private string Describe(string band) => BudgetBand.Bounds(band) switch
    {
        (0, var top) => $"Up to {Money(top)}",
        var (above, top) => $"{Money(above)} to {Money(top)}",
        null => "No upper limit",
    };

    private string Money(decimal amount) => English.Amount(amount, index.Catalog.Currency);

    private Task<List<Tally>> TotalsAsync(Measure measure) => tallies.TotalsAsync(measure, period.Grain, period.Since, most);

    private async Task<Report> ProductsAsync(Measure measure, string verb, string note) => new(
        $"most-{verb}", $"Most {verb}", note, ["Product", "Times", "Product id"],
        [.. (await TotalsAsync(measure)).Select(total => new object?[] { NameOf(total.Label), total.Amount, total.Label })]);

    private string NameOf(string productId) =>
        index.Find(productId) is { } product ? ReadableName.Of(product.In(English.Language)) : $"{productId} (no longer in the catalogue)";
}
