using System.Globalization;
using CsCheck;
using Dapper;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Monitoring;
using GiftChat.Pipeline.Storage;
using Microsoft.Extensions.Time.Testing;

namespace GiftChat.UnitTests.Monitoring;

public class TallyTests
{
    private static readonly TimeZoneInfo Tallinn = TimeZoneInfo.FindSystemTimeZoneById("Europe/Tallinn");

    private readonly FakeTimeProvider time = new(DateTimeOffset.UtcNow);

    [Fact]
    public void A_percentile_is_never_too_low_and_under_a_tenth_too_high() => Gen.Select(Gen.Int[1, 100_000].Array[1, 200], Gen.Int[1, 100]).Sample(
        (samples, percent) =>
        {
            var exact = samples.Order().ElementAt((int)Math.Ceiling(samples.Length * percent / 100m) - 1);
            Assert.InRange(Spread.Percentile(samples.Select(sample => new Tally(Spread.BandOf(sample), 1)), percent)!.Value, exact, exact * 1.1);
        },
        seed: "0000000000aa", threads: 1);

    [Theory]
    [InlineData(5.0, "10")]
    [InlineData(20.0, "20")]
    [InlineData(20.01, "30")]
    [InlineData(4500.0, "5000")]
    [InlineData(1e12, "open")]
    [InlineData(null, "open")]
    public void A_budget_goes_under_the_first_round_top_that_holds_it(double? most, string band) => Assert.Equal(band, BudgetBand.Of(new(1, (decimal?)most)));

    [Theory]
    [InlineData("2026-03-30T21:30:00Z", "03-28 00:00 +02, 03-29 00:00 +02, 03-30 00:00 +03, 03-31 00:00 +03")]
    [InlineData("2026-10-26T21:30:00Z", "10-23 00:00 +03, 10-24 00:00 +03, 10-25 00:00 +03, 10-26 00:00 +02")]
    public void Days_begin_at_the_servers_midnight_when_the_clocks_change_too(string now, string days)
    {
        var clock = new FakeTimeProvider(DateTimeOffset.Parse(now, CultureInfo.InvariantCulture));
        clock.SetLocalTimeZone(Tallinn);

        Assert.Equal(days, string.Join(", ", Period.Last(4, Grain.Day, clock).Slots.Select(day => day.ToString("MM-dd HH:mm zz", CultureInfo.InvariantCulture))));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Servers_on_one_store_add_up(bool onPostgres)
    {
        await using var watched = await Watched.StartAsync(onPostgres: onPostgres);

        await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => Task.Run(async () =>
        {
            var backlog = new Backlog(time);
            using var writer = new TallyWriter(backlog, watched.App.Service<Database>(), time);
            for (var product = 0; product < 250; product++)
            {
                backlog.Add(new Fact(Measure.Shown, $"{product}", product + 1));
            }

            await writer.FlushAsync();
            await writer.ExpireAsync(TimeSpan.FromDays(1));
            await writer.FlushAsync();
        })));

        var totals = await TotalsAsync(watched, Measure.Shown, Grain.Day);
        Assert.Equal((250, new Tally("249", 750)), (totals.Count, totals[0]));
    }

    [Fact]
    public async Task Counts_wait_while_the_store_is_down_and_are_stored_once()
    {
        await using var watched = await Watched.StartAsync();
        var (database, books) = (watched.App.Service<Database>(), watched.App.Service<Bookkeeper>());
        using var anyone = watched.App.NewShopper();
        Task RunAsync(string sql) => database.WriteAsync(connection => connection.ExecuteAsync(sql));

        await RunAsync("ALTER TABLE tallies RENAME TO away");
        await watched.TurnAsync(Watched.Recommending());
        await books.CatchUpAsync();
        await books.CatchUpAsync();
        Assert.Single(watched.Logged("tallies_behind"));
        Assert.Contains("\"unknown\"", await (await anyone.Http.GetAsync("healthz/alerts")).Content.ReadAsStringAsync());

        await RunAsync("ALTER TABLE away RENAME TO tallies");
        await books.CatchUpAsync();
        Assert.Equal([new Tally("recommended", 1)], await TotalsAsync(watched, Measure.Turns, Grain.Day));
        await Eventually.TrueAsync(() => !books.IsBehind);
    }

    [Fact]
    public void The_backlog_is_bounded()
    {
        var backlog = new Backlog(time);
        for (var product = 0; product < Backlog.Capacity; product++)
        {
            backlog.Add(new Fact(Measure.Shown, $"{product}"));
        }

        Assert.Equal(Backlog.Capacity, backlog.Take().Tallies.Count);
    }

    [Fact]
    public async Task Days_expire_with_the_retention_and_finer_grains_after_a_day()
    {
        await using var watched = await Watched.StartAsync();
        var backlog = new Backlog(time);
        using var writer = new TallyWriter(backlog, watched.App.Service<Database>(), time);
        async Task<long[]> KeptAfterAsync(int days)
        {
            time.Advance(TimeSpan.FromDays(days));
            await writer.ExpireAsync(TimeSpan.FromDays(10));
            return await Task.WhenAll(Enum.GetValues<Grain>().Select(async grain => (await TotalsAsync(watched, Measure.Turns, grain)).Total()));
        }

        backlog.Add(new Fact(Measure.Turns));
        await writer.FlushAsync();

        Assert.Equal(new long[] { 1, 1, 1 }, await KeptAfterAsync(1));
        Assert.Equal(new long[] { 0, 0, 1 }, await KeptAfterAsync(8));
        Assert.Equal(new long[] { 0, 0, 0 }, await KeptAfterAsync(3));
    }

    [Fact]
    public async Task An_unmet_wish_goes_with_its_conversation_whether_it_was_stored_yet_or_not()
    {
        await using var watched = await Watched.StartAsync();
        Task<Turn> WishAsync(string wish, Turn? after = null) => watched.TurnAsync(Watched.Recommending() with { Unmet = [wish] }, after: after);
        Task DeleteAsync(Turn turn) => watched.App.Service<ConversationStore>().DeleteAsync(watched.Visitor, turn.ConversationId);
        async Task<List<Tally>> WishesAsync()
        {
            await watched.App.Service<TallyWriter>().FlushAsync();
            return await watched.App.Service<InsightReader>().UnmetWishesAsync(DateTimeOffset.UnixEpoch, 10);
        }

        var first = await WishAsync("drone", after: await WishAsync("Drone"));
        await WishAsync("drone");
        await DeleteAsync(await WishAsync("yacht"));
        Assert.Equal([new Tally("drone", 2)], await WishesAsync());

        await DeleteAsync(first);
        Assert.Equal([new Tally("drone", 1)], await WishesAsync());
    }

    private static Task<List<Tally>> TotalsAsync(Watched watched, Measure measure, Grain grain) =>
        watched.App.Service<TallyReader>().TotalsAsync(measure, grain, DateTimeOffset.UnixEpoch);
}
