using System.Globalization;
using System.Net;
using System.Text;
using AngleSharp.Dom;
using Dapper;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Monitoring;
using GiftChat.Pipeline.Storage;
using GiftChat.Pipeline.Understanding;
using GiftChat.UnitTests.Monitoring;
using GiftChat.Web.Admin.Dashboard;

namespace GiftChat.UnitTests.Admin;

public class DashboardTests
{
    private const string Markup = "=<b>drone</b>";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_owner_sees_what_shoppers_wanted_and_did(bool onPostgres)
    {
        await using var watched = await BusyShopAsync(onPostgres);
        using var owner = await Owner.SignedInAsync(watched.App.Address);

        var page = await owner.OpenAsync("admin");

        Assert.Equal(["2", "67%", "2", "1", "0%"], page.QuerySelectorAll(".figure").Take(5).Select(figure => figure.TextContent));
        Assert.Equal(["Dad 2"], RowsOf(page, "recipients"));
        Assert.Equal(["Birthday 1"], RowsOf(page, "occasions"));
        Assert.Equal(["€30 to €50 1", "€50 to €100 1"], RowsOf(page, "budgets"));
        Assert.Equal([$"{Markup} 1"], RowsOf(page, "unmet-wishes"));
        Assert.Equal(["Blue mug 2"], RowsOf(page, "most-shown"));
        Assert.Equal(["Blue mug 2"], RowsOf(page, "most-opened"));
        Assert.Equal(["old (no longer in the catalogue) 1"], RowsOf(page, "most-saved"));
        Assert.All([Markup, "Not helpful", "For: Dad", "Blue mug"], text => Assert.Contains(text, page.QuerySelector("#feedback li")!.TextContent));
        Assert.Empty(page.QuerySelectorAll("main b, script, style, [style]"));
    }

    [Fact]
    public async Task Every_chart_has_a_table_and_every_panel_a_download_in_every_period()
    {
        await using var watched = await BusyShopAsync();
        using var owner = await Owner.SignedInAsync(watched.App.Address);

        foreach (var (period, slots) in new[] { ("24h", 24), ("90d", 90), ("nonsense", 7) })
        {
            var page = await owner.OpenAsync($"admin?period={period}");
            long Sum(string chart) => page.QuerySelectorAll($"#{chart} td").Sum(cell => long.Parse(cell.TextContent, NumberStyles.AllowThousands, CultureInfo.InvariantCulture));

            Assert.All(["turns", "outcomes", "first-chunk", "fallbacks", "tokens"], chart =>
                Assert.Equal((1, slots), (page.QuerySelectorAll($"#{chart} svg").Length, RowsOf(page, chart).Count)));
            Assert.Equal([3, 3, 1, 1500], new[] { "turns", "outcomes", "fallbacks", "tokens" }.Select(Sum));

            var downloads = page.QuerySelectorAll("a.export").Select(link => link.GetAttribute("href")).ToList();
            Assert.Equal(16, downloads.Count);
            foreach (var download in downloads)
            {
                var csv = await owner.Http.GetStringAsync(download);
                Assert.True(csv.Split("\r\n").Length > 2, download);
                Assert.DoesNotContain("\"=", csv);
            }
        }

        Assert.Equal(HttpStatusCode.NotFound, (await owner.Http.GetAsync("admin?handler=csv&report=nonsense")).StatusCode);
    }

    [Fact]
    public async Task A_new_shop_has_an_empty_dashboard_and_no_period_beyond_the_retention()
    {
        await using var watched = await Watched.StartAsync(new(Owner.Settings) { ["Retention:Days"] = "14" });
        using var owner = await Owner.SignedInAsync(watched.App.Address);

        var page = await owner.OpenAsync("admin");

        Assert.Equal(16, page.QuerySelectorAll(".empty").Length);
        Assert.DoesNotContain("NaN", page.Body!.TextContent);
        Assert.Equal(["24 hours", "7 days"], page.QuerySelectorAll(".periods a").Select(link => link.TextContent));
    }

    [Fact]
    public async Task Rare_fallbacks_share_a_colour_and_are_still_named_among_the_problems()
    {
        await using var watched = await Watched.StartAsync(Owner.Settings);
        using var owner = await Owner.SignedInAsync(watched.App.Address);
        Enumerable.Range(1, 7).ToList().ForEach(times => watched.App.Service<Recorder>().Count(Measure.Fallbacks, $"reason-{times}", times));

        var page = await owner.OpenAsync("admin");

        Assert.Equal("Other", page.QuerySelectorAll("#fallbacks thead th")[^1].TextContent);
        Assert.Contains(RowsOf(page, "fallbacks"), row => row.EndsWith(" 7 6 5 4 3 3", StringComparison.Ordinal));
        Assert.Equal("Fallback: reason 1 1", RowsOf(page, "problems")[^1]);
    }

    [Theory]
    [InlineData("=1+1", "\"'=1+1\"")]
    [InlineData("\t @SUM(A1)", "\"'@SUM(A1)\"")]
    [InlineData("-2\r\n+3", "\"'-2 +3\"")]
    [InlineData("＝1", "\"'＝1\"")]
    [InlineData("tea; =1", "\"tea;' =1\"")]
    [InlineData("a \"big\", õ-shaped mug", "\"a \"\"big\"\", õ-shaped mug\"")]
    public void Text_in_a_download_is_never_a_formula(string text, string field) => Assert.Equal(
        $"\uFEFF\"Wish\",\"Chats\"\r\n{field},1234\r\n", Encoding.UTF8.GetString(Csv.Of(new("", "", "", ["Wish", "Chats"], [[text, 1234L]]))));

    [Fact]
    public void Bars_stack_to_scale_and_a_line_breaks_where_nothing_is_known()
    {
        static Report Of(params double?[][] slots) =>
            new("", "", "", ["Day", "A", "B"], [.. slots.Select(slot => (object?[])[new Moment(default), .. slot])]);

        Assert.Equal([(75, 25), (25, 50)], new Chart(Of([1, 2], [0, 0]), ChartKind.Bars).Bars.Select(bar => (bar.Y, bar.Height)));
        Assert.Equal([(75, 25), (0, 75)], new Chart(Of([5, 15], [0, 0]), ChartKind.Shares).Bars.Select(bar => (bar.Y, bar.Height)));
        Assert.Equal(
            [(12.5, 12.5), (12.5, 37.5), (87.5, 87.5)],
            new Chart(Of([1, null], [2, null], [null, null], [4, null]), ChartKind.Durations).Strokes.Select(stroke => (stroke.X1, stroke.X2)));
    }

    private static List<string> RowsOf(IDocument page, string panel) =>
        [.. page.QuerySelectorAll($"#{panel} tbody tr").Select(row => string.Join(' ', row.Children.Select(cell => cell.TextContent)))];

    private static async Task<Watched> BusyShopAsync(bool onPostgres = false)
    {
        var watched = await Watched.StartAsync(Owner.Settings, onPostgres: onPostgres);
        var father = new Brief("et") { Recipient = "father", Occasion = "birthday", Budget = new(null, 100) };
        var first = await watched.TurnAsync(Watched.Recommending(father));
        var use = new ModelUse("m", "p") { InputTokens = 1200, OutputTokens = 300, Fallback = "timeout" };
        await watched.TurnAsync(Watched.Recommending(father, Intent.ShowMore) with { Model = use }, after: first);
        await watched.TurnAsync(Watched.Recommending(father with { Occasion = null, Budget = new(20, 40) }) with { Cards = [], Unmet = [Markup] });

        var activity = watched.App.Service<ProductActivity>();
        activity.Opened(Watched.Mug);
        activity.Opened(Watched.Mug);
        activity.Saved(Watched.Mug with { Id = "old" });
        watched.App.Service<Recorder>().Sample(Measure.BrowserFirstContent, 300);
        await watched.App.Service<Database>().WriteAsync(connection => connection.ExecuteAsync(
            "INSERT INTO feedback VALUES (@Id, 0, @Markup, @now)", new { first.Id, Markup, now = first.CreatedAt.ToUnixTimeMilliseconds() }));
        return watched;
    }
}
