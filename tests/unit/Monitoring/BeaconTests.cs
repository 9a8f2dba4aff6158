using System.Net;
using System.Text;
using GiftChat.Web.Monitoring;

namespace GiftChat.UnitTests.Monitoring;

public class BeaconTests
{
    private const string Form = "application/x-www-form-urlencoded";

    [Theory]
    [InlineData("message=hello")]
    [InlineData("errors=1&errors=2")]
    [InlineData("errors=1.5")]
    [InlineData("errors=-1")]
    [InlineData("errors=1001")]
    [InlineData("errors=")]
    [InlineData("totalMs=NaN")]
    [InlineData("totalMs=Infinity")]
    [InlineData("totalMs=1e3")]
    [InlineData("totalMs=1,5")]
    [InlineData("firstContentMs=3600001")]
    [InlineData("fps=61")]
    [InlineData("turn=my+secret+words")]
    public void One_wrong_field_spoils_a_beacon(string field) => Assert.Null(Beacon.Parse($"timeouts=1&{field}"));

    [Fact]
    public async Task A_beacon_feeds_the_metrics_and_trouble_is_logged()
    {
        await using var watched = await Watched.StartAsync();
        using var shopper = watched.App.NewShopper();
        var turnId = (string?)(await shopper.SayAsync("a mug"))["messageId"];

        var status = await PostAsync(shopper, $"turn={turnId}&firstContentMs=120.5&totalMs=900&fps=24&errors=2&networkErrors=3&timeouts=1");

        Assert.Equal(HttpStatusCode.NoContent, status);
        Assert.Equal(
            [120.5, 900, 24, 2, 3, 1, 0],
            new[]
            {
                "browser.first_content", "browser.duration", "browser.low_frame_rate", "browser.script_errors", "network_errors:browser",
                "timeouts:browser", "turns.troubled",
            }.Select(watched.Metric));
        Assert.Equal(shopper.ConversationId, Assert.Single(watched.Logged("browser_error")).Fields["conversationId"]);
    }

    [Fact]
    public async Task A_beacon_from_another_site_too_large_or_too_often_counts_for_nothing()
    {
        await using var watched = await Watched.StartAsync(new() { ["Limits:MessagesPerMinute"] = "1" });
        using var shopper = watched.App.NewShopper();

        // The first request has no cookie yet.
        Assert.Equal(HttpStatusCode.Forbidden, await PostAsync(shopper, "errors=1"));
        Assert.Equal(HttpStatusCode.Forbidden, await PostAsync(shopper, "errors=1", header: ("Sec-Fetch-Site", "same-site")));
        Assert.Equal(HttpStatusCode.Forbidden, await PostAsync(shopper, "errors=1", header: ("Origin", "https://shop.example")));
        Assert.Equal(HttpStatusCode.Forbidden, await PostAsync(shopper, "errors=1", header: ("Origin", "null")));
        Assert.Equal(HttpStatusCode.UnsupportedMediaType, await PostAsync(shopper, "errors=1", "text/plain"));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, await PostAsync(shopper, "errors=1" + new string('&', 600)));
        Assert.Equal(HttpStatusCode.BadRequest, await PostAsync(shopper, "errors=1&fps=fast"));
        Assert.Equal(0, watched.Metric("browser.script_errors"));

        Assert.Equal(HttpStatusCode.NoContent, await PostAsync(shopper, "", header: ("Origin", watched.App.Address.GetLeftPart(UriPartial.Authority))));
        Assert.Contains(HttpStatusCode.TooManyRequests, await Task.WhenAll(Enumerable.Range(0, 50).Select(_ => PostAsync(shopper, ""))));
    }

    private static async Task<HttpStatusCode> PostAsync(Shopper shopper, string body, string type = Form, (string Name, string Value)? header = null)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "beacon") { Content = new StringContent(body, Encoding.UTF8, type) };
        if (header is var (name, value))
        {
            request.Headers.Add(name, value);
        }

        using var response = await shopper.Http.SendAsync(request);
        return response.StatusCode;
    }
}
