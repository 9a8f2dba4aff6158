using GiftChat.Pipeline.Answering.Model;
using GiftChat.Pipeline.Answering.Model.Calls;
using GiftChat.Pipeline.Storage;
using Microsoft.Extensions.Logging.Abstractions;

namespace GiftChat.UnitTests.Model;

/// <summary>Time-outs, back-off, the breaker and the daily cap, at their default settings, on a clock that the test moves.</summary>
public class WaitingTests
{
    private const string NoRerank = "Model:Rerank=false";

    [Theory]
    [InlineData(ModelShop.Wish, "en", ModelShop.Typed)]
    [InlineData(ModelShop.EstonianWish, "et", ModelShop.Named)]
    public async Task A_model_gets_30_seconds_to_begin_and_45_to_go_on(string message, string language, string route)
    {
        await using var shop = await ModelShop.StartAsync();
        shop.Model.Enqueue(Scripts.ByName["silent"]);
        var silent = shop.SayAsync(message, route);
        var request = await shop.Model.HeldAsync();
        shop.Clock!.Advance(TimeSpan.FromSeconds(30));

        FaultTests.AssertStoodIn(await silent, "timeout", language);
        await Eventually.TrueAsync(() => request.WasCancelled);

        foreach (var (seconds, fallback) in new[] { (44, null), (45, "stalled") })
        {
            shop.Model.Enqueue(Scripts.ByName["stall"]);
            var running = await shop.BeginAsync(new(message, language));
            await running.WhenAsync(answer => answer.Text != "");
            await shop.Model.HeldAsync();
            shop.Clock.Advance(TimeSpan.FromSeconds(seconds));
            shop.Model.Release();
            var answer = await running.EndAsync();

            Assert.Equal((fallback, null), (answer.Model!.Fallback, answer.Fault));
            Assert.Equal(fallback is null ? [] : [Pipeline.Languages.Phrases.For(language)["model.stalled"]], answer.ModelNotes());
        }
    }

    [Fact]
    public async Task A_slow_rerank_is_given_up_and_the_model_still_writes()
    {
        await using var shop = await ModelShop.StartAsync("Model:QuickTimeout=00:00:02.5");
        shop.Model.Play("silent", ModelJob.Rerank);
        var saying = shop.SayAsync();
        await shop.Model.HeldAsync();
        shop.Clock!.Advance(TimeSpan.FromSeconds(2.5));
        var answer = (await saying).Answer;

        Assert.Equal((3, "timeout", true, 0), (answer.Cards!.Count, answer.Model!.Fallback, answer.Model.WroteText, answer.ModelNotes().Length));
    }

    [Fact]
    public async Task A_short_Retry_After_is_waited_out_and_a_long_one_spares_the_service_until_then()
    {
        await using var shop = await ModelShop.StartAsync(NoRerank, "Model:BreakAfter=100");
        shop.Model.Enqueue(Scripts.ByName["rate-limit"] with { RetryAfterSeconds = 4 });
        var running = await shop.BeginAsync(new(ModelShop.Wish, "en"));
        await running.WhenAsync(answer => answer.Model?.Retries == 1);
        var refusedAt = shop.Clock!.GetUtcNow();
        await AdvanceUntilAsync(shop, () => shop.Model.RequestsFor(ModelJob.Write).Count == 2, step: 0.25);

        Assert.True(shop.Clock.GetUtcNow() - refusedAt >= TimeSpan.FromSeconds(4));
        Assert.True((await running.EndAsync()).Model!.WroteText);

        shop.Model.Enqueue(Scripts.ByName["rate-limit-long"]);
        FaultTests.AssertStoodIn(await shop.SayAsync(), "rate-limited");
        shop.Model.Reset();
        shop.Clock.Advance(TimeSpan.FromSeconds(119));
        FaultTests.AssertStoodIn(await shop.SayAsync(), "rate-limited");
        Assert.Empty(shop.Model.Requests);

        shop.Clock.Advance(TimeSpan.FromSeconds(1));
        Assert.True((await shop.SayAsync()).Answer.Model!.WroteText);
    }

    [Fact]
    public async Task A_dead_model_is_rested_and_no_shopper_waits_for_the_probe_that_wakes_it()
    {
        await using var shop = await ModelShop.StartAsync(NoRerank, "Model:BreakAfter=3");
        shop.Model.Play("server-error");
        for (var turn = 0; turn < 3; turn++)
        {
            FaultTests.AssertStoodIn(await shop.SayAsync(), "server-error");
        }

        shop.Model.Reset();
        shop.Model.Enqueue(Scripts.ByName["unauthorized"], ModelJob.Probe);
        shop.Model.Enqueue(Scripts.ByName["silent"], ModelJob.Probe);
        await AdvanceUntilAsync(shop, () => shop.Model.RequestsFor(ModelJob.Probe).Count >= 2, step: 1);
        await shop.Model.HeldAsync();
        FaultTests.AssertStoodIn(await shop.SayAsync(ModelShop.EstonianWish), "resting", "et");
        Assert.Empty(shop.Model.RequestsFor(ModelJob.Write));

        shop.Model.Release();
        await Eventually.TrueAsync(async () => (await shop.SayAsync()).Answer.Model!.WroteText);
    }

    [Fact]
    public async Task The_daily_cap_is_kept_in_the_store_and_lifts_at_midnight()
    {
        await using var shop = await ModelShop.StartAsync("Model:DailyTokens=1000", NoRerank);
        Assert.True((await shop.SayAsync()).Answer.Model!.WroteText);

        // Another server, or this one after a restart, has nothing but the store in common with the app.
        var other = new TokenLedger(shop.App.Service<Database>(), shop.App.Service<ModelSettings>(), shop.Clock!, NullLogger<TokenLedger>.Instance);
        await other.AddAsync(1000 - (120 * shop.Model.Requests.Count) - 1);
        Assert.False(await other.IsSpentAsync());
        await other.AddAsync(1);

        shop.Model.Reset();
        FaultTests.AssertStoodIn(await shop.SayAsync(), "daily-cap");
        Assert.Empty(shop.Model.Requests);

        shop.Clock!.Advance(TimeSpan.FromHours(12));
        Assert.True((await shop.SayAsync()).Answer.Model!.WroteText);
    }

    [Fact]
    public async Task The_daily_cap_holds_on_PostgreSQL()
    {
        Assert.SkipUnless(Postgres.IsInstalled, "PostgreSQL is not installed.");
        await using var postgres = await Postgres.StartAsync();
        await using var shop = await ModelShop.StartAsync("Model:DailyTokens=200", NoRerank, $"Database={await postgres.NewDatabaseAsync()}");
        Assert.True((await shop.SayAsync()).Answer.Model!.WroteText);
        Assert.True((await shop.SayAsync()).Answer.Model!.WroteText);

        FaultTests.AssertStoodIn(await shop.SayAsync(), "daily-cap");
    }

    [Fact]
    public async Task A_service_that_is_not_there_is_tried_three_times()
    {
        await using var shop = await ModelShop.StartAsync(NoRerank);
        await shop.Model.DisposeAsync();
        var turn = await shop.SayAsync();

        FaultTests.AssertStoodIn(turn, "unreachable");
        Assert.Equal((2, 0), (turn.Answer.Model!.Retries, turn.Answer.Model.InputTokens));
    }

    [Fact]
    public async Task A_server_that_ignores_the_output_limit_is_cut_off()
    {
        await using var shop = await ModelShop.StartAsync("Model:MaxOutputTokens=100");
        shop.Model.Play("long");
        var answer = (await shop.SayAsync()).Answer;

        Assert.InRange(answer.Text.Length, 400, 800);
        Assert.Single(answer.ModelNotes());
    }

    private static Task AdvanceUntilAsync(ModelShop shop, Func<bool> condition, double step) => Eventually.TrueAsync(() =>
    {
        var isMet = condition();
        shop.Clock!.Advance(TimeSpan.FromSeconds(isMet ? 0 : step));
        return isMet;
    });
}
