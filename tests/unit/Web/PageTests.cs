using System.Net;
using System.Text.RegularExpressions;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using GiftChat.Pipeline.Answering.Components;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Turns;
using Microsoft.Extensions.DependencyInjection;

namespace GiftChat.UnitTests.Web;

public class PageTests(SampleApp app) : IClassFixture<SampleApp>
{
    // Over plain HTTP a browser takes only gzip.
    [Theory]
    [InlineData("br, gzip", 28_500)]
    [InlineData("gzip", 30_000)]
    public async Task The_first_load_keeps_to_its_byte_budget(string encodings, int budget)
    {
        using var shopper = app.NewShopper();
        var page = await OpenAsync(shopper, "");
        var fetched = page.QuerySelectorAll("script[src], link[rel=stylesheet], img").Select(asset => asset.GetAttribute("src") ?? asset.GetAttribute("href"));

        using var newcomer = app.NewShopper();
        var pageBytes = await WireBytesAsync(newcomer, "/", encodings);
        var assetBytes = await Task.WhenAll(fetched.Select(url => WireBytesAsync(newcomer, url!, encodings)));

        Assert.InRange(pageBytes + assetBytes.Sum(), 15_000, budget);
    }

    [Fact]
    public async Task A_turn_of_text_is_under_8_kB_even_uncompressed()
    {
        using var shopper = app.NewShopper();
        var done = await shopper.SayAsync("hello");

        Assert.InRange(await WireBytesAsync(shopper, $"turns/{done["messageId"]}/events", "identity"), 500, 8000);
    }

    [Fact]
    public async Task The_default_configuration_pushes_each_region_as_an_event()
    {
        using var shopper = app.NewShopper();
        var done = await shopper.SayAsync("tea for grandma");

        using var response = await shopper.Http.GetAsync($"turns/{done["messageId"]}/events");

        var stream = await response.Content.ReadAsStringAsync();
        var names = Regex.Matches(stream, "^event: (.*)$", RegexOptions.Multiline).Select(name => name.Groups[1].Value);
        Assert.Equal(["products", "pills", "suggestions", "end"], names);
        Assert.Contains($"#message-{done["messageId"]}", stream.Split("\n\n")[0]);
        Assert.Equal(["no"], response.Headers.GetValues("X-Accel-Buffering"));
    }

    [Fact]
    public async Task A_stream_for_a_turn_of_someone_else_is_a_200_with_only_a_closing_event()
    {
        using var shopper = app.NewShopper();
        using var stranger = app.NewShopper();
        var done = await shopper.SayAsync("tea for grandma");

        Assert.Equal("event: end\ndata: \n\n", await stranger.Http.GetStringAsync($"turns/{done["messageId"]}/events"));
    }

    [Fact]
    public async Task A_form_sent_twice_is_one_turn_and_a_new_text_under_a_used_id_is_not_lost()
    {
        using var shopper = app.NewShopper();
        var form = (await OpenAsync(shopper, "")).QuerySelector("[data-composer]")!;
        var hidden = form.QuerySelectorAll("input[type=hidden]").ToDictionary(input => input.GetAttribute("name")!, input => input.GetAttribute("value")!);

        foreach (var message in new[] { "tea", "tea", "coffee" })
        {
            (await shopper.Http.PostAsync(form.GetAttribute("action"), new FormUrlEncodedContent(hidden.Append(new("message", message))))).EnsureSuccessStatusCode();
        }

        Assert.Equal(["tea", "coffee"], (await OpenAsync(shopper, form.GetAttribute("action")!)).QuerySelectorAll("[data-text]").Select(text => text.TextContent));
    }

    [Fact]
    public async Task A_form_without_its_token_changes_nothing()
    {
        using var shopper = app.NewShopper();
        await shopper.SayAsync("tea");

        foreach (var url in new[] { $"c/{shopper.ConversationId}", $"chats/{shopper.ConversationId}/delete", "chats/erase", "shortlist/share" })
        {
            using var response = await shopper.Http.PostAsync(url, new FormUrlEncodedContent([new("message", "forged")]));
            Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        }

        Assert.Single((await OpenAsync(shopper, $"c/{shopper.ConversationId}")).QuerySelectorAll("[data-role=user]"));
    }

    [Fact]
    public async Task The_policy_allows_no_inline_script_and_the_cookie_is_out_of_reach_of_script()
    {
        using var shopper = app.NewShopper();

        using var response = await shopper.Http.GetAsync("");

        Assert.Matches("^default-src 'none'; script-src 'self';(?!.*unsafe)", response.Headers.GetValues("Content-Security-Policy").Single());
        Assert.All(response.Headers.GetValues("Set-Cookie"), cookie => Assert.Contains("httponly", cookie));
    }

    [Fact]
    public async Task An_old_card_is_marked_when_its_product_has_gone_or_changed_price()
    {
        await using var shop = await TestApp.StartAsync(catalog: "id,name,price,url\n1,Blue teapot,9,https://shop.invalid/1\n2,Glass teapot with infuser,12,\n");
        using var shopper = shop.NewShopper();
        await shopper.SayAsync("teapot");
        Assert.Equal("https://shop.invalid/1", (await OpenAsync(shopper, $"c/{shopper.ConversationId}")).QuerySelector("[data-product-id='1'] h3 a")!.GetAttribute("href"));

        await shop.Service<CatalogSetup>().EnsureAsync(await WrittenAsync(shop, "id,name,price\n2,Glass teapot with infuser,15\n"));
        await shop.Service<SearchIndexer>().RefreshAsync();

        var page = await OpenAsync(shopper, $"c/{shopper.ConversationId}");
        Assert.Contains("No longer available", page.QuerySelector("[data-product-id='1']")!.TextContent);
        Assert.Contains("Now €15.00", page.QuerySelector("[data-product-id='2']")!.TextContent);
    }

    [Fact]
    public async Task A_partial_that_throws_becomes_a_placeholder_and_the_page_lives()
    {
        await using var shop = await TestApp.StartAsync(adjust: builder => builder.Services.AddSingleton<IStep, BrokenComponent>());
        using var shopper = shop.NewShopper();
        await shopper.SayAsync("tea for grandma");

        var page = await OpenAsync(shopper, $"c/{shopper.ConversationId}");

        Assert.NotNull(page.QuerySelector("[data-component=broken] [data-placeholder]"));
        Assert.Equal(3, page.QuerySelectorAll("[data-product-id]").Length);
    }

    private static async Task<string> WrittenAsync(TestApp shop, string catalog)
    {
        var path = Path.Combine(shop.DataFolder, $"{Ids.New()}.csv");
        await File.WriteAllTextAsync(path, catalog);
        return path;
    }

    private static async Task<IHtmlDocument> OpenAsync(Shopper shopper, string url) => new HtmlParser().ParseDocument(await shopper.Http.GetStringAsync(url));

    private static async Task<int> WireBytesAsync(Shopper shopper, string url, string encodings)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, url) { Headers = { { "Accept-Encoding", encodings } } };
        using var response = await shopper.Http.SendAsync(request);
        var head = response.Headers.Concat(response.Content.Headers).SelectMany(header => header.Value, (header, value) => $"{header.Key}: {value}\r\n");
        return "HTTP/1.1 200 OK\r\n\r\n".Length + head.Sum(line => line.Length)
            + (await response.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync()).Length;
    }

    private sealed class BrokenComponent : IStep
    {
        public string Name => "broken";

        public ValueTask RunAsync(TurnContext turn, CancellationToken cancellation)
        {
            turn.Update(answer => answer with { Components = [new("broken", ComponentState.Done, new ComparisonTable([]) { Cards = [null!] })] });
            return ValueTask.CompletedTask;
        }
    }
}
