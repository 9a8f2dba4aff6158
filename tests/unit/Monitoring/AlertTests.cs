using System.Net;
using System.Text.Json.Nodes;
using GiftChat.Pipeline.Monitoring;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;

namespace GiftChat.UnitTests.Monitoring;

public class AlertTests
{
    [Fact]
    public async Task Each_alert_fires_just_over_its_limit_and_is_logged_only_when_it_changes()
    {
        await using var watched = await Watched.StartAsync();
        await watched.App.Service<Bookkeeper>().StopAsync(default);
        var (recorder, time) = (watched.App.Service<Recorder>(), new FakeTimeProvider(DateTimeOffset.UtcNow));
        var watch = new AlertWatch(watched.App.Service<TallyReader>(), new(), time, new Logger<AlertWatch>(watched.App.Service<ILoggerFactory>()));
        async Task AssertAllAsync(AlertState state)
        {
            await watched.App.Service<TallyWriter>().FlushAsync();
            await watch.RefreshAsync();
            Assert.Equal(Enumerable.Repeat(state, 5), watch.Current.Select(status => status.State));
        }

        (string Alert, int InAHundred)[] limits = [("timeouts", 5), ("errors", 10), ("retries", 15), ("parse-errors", 1)];
        recorder.Count(Measure.Turns, "replied", 100);
        Array.ForEach(limits, limit => recorder.Count(Measure.Trouble, limit.Alert, limit.InAHundred));
        Enumerable.Range(0, 100).ToList().ForEach(turn => recorder.Sample(Measure.FirstContent, turn < 95 ? 2000 : 2001));
        await AssertAllAsync(AlertState.Ok);
        Assert.Empty(watched.Logged("alert_firing"));

        Array.ForEach(limits, limit => recorder.Count(Measure.Trouble, limit.Alert));
        recorder.Sample(Measure.FirstContent, 2001);
        await AssertAllAsync(AlertState.Firing);
        await AssertAllAsync(AlertState.Firing);
        Assert.Equal(5, watched.Logged("alert_firing").Count);

        time.Advance(TimeSpan.FromMinutes(90));
        await AssertAllAsync(AlertState.TooFewTurns);
        Assert.Equal(5, watched.Logged("alert_cleared").Count);
    }

    [Fact]
    public async Task Failing_turns_reach_the_health_route_and_the_dashboard_once_there_are_enough()
    {
        await using var watched = await Watched.StartAsync(new(Owner.Settings) { ["Alerts:MinimumSample"] = "2" });
        using var owner = await Owner.SignedInAsync(watched.App.Address);
        using var anyone = watched.App.NewShopper();
        async Task<(HttpStatusCode, string?, string?)> FailAsync()
        {
            await watched.TurnAsync(new(), new InvalidOperationException());
            var notice = (await owner.OpenAsync("admin")).QuerySelector(".notice.bad strong")?.TextContent;
            var health = await anyone.Http.GetAsync("healthz/alerts");
            var alerts = JsonNode.Parse(await health.Content.ReadAsStringAsync())!["alerts"]!.AsArray();
            return (health.StatusCode, (string?)alerts.Single(alert => (string?)alert!["name"] == "errors")!["state"], notice);
        }

        Assert.Equal((HttpStatusCode.OK, "too-few-turns", null), await FailAsync());
        Assert.Equal((HttpStatusCode.ServiceUnavailable, "firing", "Errors: 100%"), await FailAsync());
    }
}
