using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Turns;
using GiftChat.Web.Visitors;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Time.Testing;

namespace GiftChat.UnitTests.Storage;

public sealed class LimitTests() : StoreTest(Store.Sqlite)
{
    [Fact]
    public void A_limit_says_how_long_to_wait_and_a_refusal_counts_for_nothing()
    {
        var clock = new FakeTimeProvider();
        var limit = new RateLimit(perVisitor: 2, perAddress: 3, clock);
        int Wait(string visitor) => (Record.Exception(() => limit.Take(visitor, "home")) as RefusedException)?.Amount ?? 0;

        Assert.Equal(0, Wait("ann"));
        clock.Advance(TimeSpan.FromSeconds(20.5));
        Assert.Equal([0, 40, 40, 0, 40], [Wait("ann"), Wait("ann"), Wait("ann"), Wait("bob"), Wait("cat")]);
        clock.Advance(TimeSpan.FromSeconds(40));
        Assert.Equal([0, 20], [Wait("ann"), Wait("ann")]);
    }

    [Theory]
    [InlineData("2001:db8:1:2::1", "2001:db8:1:2:ffff::9", true)]
    [InlineData("2001:db8:1:2::1", "2001:db8:1:3::1", false)]
    [InlineData("::ffff:192.0.2.1", "192.0.2.1", true)]
    [InlineData("::ffff:192.0.2.1", "::ffff:192.0.2.2", false)]
    public void An_IPv6_network_is_one_client(string one, string other, bool same)
    {
        static string Client(string address) => new DefaultHttpContext { Connection = { RemoteIpAddress = IPAddress.Parse(address) } }.Client();

        Assert.Equal(same, Client(one) == Client(other));
    }

    [Fact]
    public async Task A_visitor_is_limited_and_so_is_a_client_that_drops_its_cookie_or_claims_another_address()
    {
        using var shopper = (await ServeAsync(new() { ["Limits:MessagesPerMinute"] = "2", ["Limits:VisitorsPerAddress"] = "2" })).NewShopper();
        await shopper.SayAsync("one");
        await shopper.SayAsync("two");

        using var refused = await shopper.Http.PostAsJsonAsync("api/chat", new { message = "three" });

        await AssertProblemAsync(refused, HttpStatusCode.TooManyRequests, "rate-limited");
        Assert.InRange(refused.Headers.RetryAfter!.Delta!.Value.TotalSeconds, 1, 60);
        foreach (var (number, status) in new[] { HttpStatusCode.OK, HttpStatusCode.OK, HttpStatusCode.TooManyRequests }.Index())
        {
            using var stranger = App.NewShopper();
            stranger.Http.DefaultRequestHeaders.Add("X-Forwarded-For", $"192.0.2.{number}");
            Assert.Equal(status, (await stranger.Http.PostAsJsonAsync("api/chat", new { message = "hello" })).StatusCode);
        }
    }

    [Fact]
    public async Task Other_writes_have_a_wider_limit_and_reads_have_none()
    {
        using var shopper = (await ServeAsync(new() { ["Limits:MessagesPerMinute"] = "1" })).NewShopper();
        shopper.Http.DefaultRequestHeaders.Add("Accept-Language", "fi, et-EE;q=0.8");

        for (var write = 0; write < 10; write++)
        {
            Assert.NotEqual(HttpStatusCode.TooManyRequests, (await shopper.Http.DeleteAsync("anything")).StatusCode);
        }

        using var refused = await shopper.Http.DeleteAsync("anything");
        Assert.Equal(HttpStatusCode.TooManyRequests, refused.StatusCode);
        Assert.Contains("Proovi", await refused.Content.ReadAsStringAsync());
        Assert.True(await shopper.IsHealthyAsync());
    }

    [Theory]
    [InlineData(5_000_000, false)]
    [InlineData(3_000, true)]
    public async Task A_body_over_the_cap_is_a_413_problem(int length, bool chunked)
    {
        using var shopper = (await ServeAsync(new() { ["Limits:BodyKilobytes"] = "2" })).NewShopper();
        shopper.Http.DefaultRequestHeaders.TransferEncodingChunked = chunked;

        using var response = await shopper.Http.PostAsync(
            "api/chat", new StringContent($$"""{"message": "hello"{{new string(' ', length)}}}""", Encoding.UTF8, "application/json"));

        await AssertProblemAsync(response, HttpStatusCode.RequestEntityTooLarge, "too-large");
    }

    [Theory]
    [InlineData("Limits:RunningTurns")]
    [InlineData("Limits:OpenStreams")]
    public async Task At_a_cap_a_message_is_refused_without_a_trace_and_the_place_comes_back(string cap)
    {
        using var first = (await ServeAsync(new() { [cap] = "1" })).NewShopper();
        using var second = App.NewShopper();
        var held = first.SayAsync("hold");
        await Eventually.TrueAsync(() => Step.Runs == 1);

        await AssertProblemAsync(await second.Http.PostAsJsonAsync("api/chat", new { message = "hello" }), HttpStatusCode.TooManyRequests, "overloaded");

        Assert.Equal(1, await CountAsync("conversations"));
        Step.Released.SetResult();
        await held;
        // An empty message takes a stream's place and never reads from it.
        await Eventually.TrueAsync(async () => (await second.Http.PostAsJsonAsync("api/chat", new { message = "" })).StatusCode == HttpStatusCode.BadRequest);
        await Eventually.TrueAsync(async () => (await second.Http.PostAsJsonAsync("api/chat", new { message = "hello" })).IsSuccessStatusCode);
    }

    [Fact]
    public async Task A_reader_that_takes_no_update_loses_its_connection()
    {
        await ServeAsync();
        var clock = new FakeTimeProvider();
        var admission = new Admission(App.Service<TurnRunner>(), App.Service<TurnWatcher>(), new Limits(), new Timeouts(), clock);
        var connection = new Connection();
        var http = new DefaultHttpContext();
        http.Features.Set<IHttpRequestLifetimeFeature>(connection);
        http.Features.Set(new Visitor(Visitor, IsNew: false));
        var turn = await admission.StartAsync(http, Request("hold"));
        await using var updates = admission.Watch(http, turn.Id, () => TimeSpan.Zero).GetAsyncEnumerator();

        for (var read = 0; read < 3; read++)
        {
            Assert.True(await updates.MoveNextAsync());
            clock.Advance(TimeSpan.FromMinutes(1));
        }

        Assert.False(connection.IsAborted);
        clock.Advance(TimeSpan.FromMinutes(1));
        Assert.True(connection.IsAborted);
    }

    [Theory]
    [InlineData(1, 0.25)]
    [InlineData(2000, 5)]
    public void Many_running_turns_share_one_budget_of_checkpoints(int turns, double seconds) =>
        Assert.Equal(seconds, TurnKeeper.CheckpointInterval(turns).TotalSeconds);

    private static async Task AssertProblemAsync(HttpResponseMessage response, HttpStatusCode status, string reason)
    {
        Assert.Equal((status, "application/problem+json"), (response.StatusCode, response.Content.Headers.ContentType?.MediaType));
        Assert.Equal(reason, (string?)JsonNode.Parse(await response.Content.ReadAsStringAsync())!["reason"]);
    }

    private sealed class Connection : IHttpRequestLifetimeFeature
    {
        public CancellationToken RequestAborted { get; set; }

        public bool IsAborted { get; private set; }

        public void Abort() => IsAborted = true;
    }
}
