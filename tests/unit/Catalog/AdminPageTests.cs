using System.Net;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search;

namespace GiftChat.UnitTests.Catalog;

public sealed class AdminPageTests : IAsyncLifetime
{
    private TestApp app = null!;
    private Owner owner = null!;

    public async ValueTask InitializeAsync()
    {
        app = await TestApp.StartAsync(Owner.Settings, "id,name,price\n1,Mug,5");
        owner = await Owner.SignedInAsync(app.Address);
    }

    public async ValueTask DisposeAsync()
    {
        owner.Dispose();
        await app.DisposeAsync();
    }

    [Fact]
    public async Task An_owner_uploads_a_large_file_settles_a_column_previews_it_and_confirms()
    {
        var rows = string.Concat(Enumerable.Range(1, 3000).Select(number => $"Kite {number} <M>,7,{new string('x', 1000)}\n"));
        var preview = await UploadAsync("name,Ours,notes\n" + rows);
        var upload = ("upload", preview.Split("upload=")[1].Split('&')[0]);

        var unclear = await ReadAsync(await owner.Http.GetAsync(preview));
        Assert.Contains("No column holds the price. Settle it under “How the file is read”.", Alert(unclear));
        Assert.NotNull(unclear.QuerySelector("#map-price option[value='price=Ours']"));

        var settled = await ReadAsync(await owner.SubmitAsync("admin/catalog", "admin/catalog/preview", upload, ("map", "price=Ours"), ("currency", "usd")));
        Assert.Equal("Kite 1 <M>", settled.QuerySelector(".products h3")!.TextContent.Trim());
        Assert.Contains("$7.00", settled.QuerySelector(".products")!.TextContent);
        Assert.Equal("price=Ours", ((IHtmlSelectElement)settled.QuerySelector("#map-price")!).Value);
        Assert.Empty(settled.QuerySelectorAll("script, style, [style]"));
        Assert.Equal(1, (await app.Service<CatalogStore>().LiveAsync())!.ProductCount);

        var confirmed = await owner.SubmitAsync("admin/catalog", "admin/catalog/preview?handler=Import", upload, ("map", "price=Ours"), ("currency", "usd"));
        Assert.Contains("3,000 products in USD", (await owner.OpenAsync($"{confirmed.Headers.Location}")).Body!.TextContent);
        await Eventually.TrueAsync(() => app.Service<SearchIndexer>().Current.Products.Count == 3000);

        var again = await owner.Http.GetAsync(preview);
        Assert.Contains("imported already", Alert(await owner.OpenAsync($"{again.Headers.Location}")));
    }

    [Fact]
    public async Task A_bad_upload_gives_the_row_and_the_cause_and_cannot_be_confirmed()
    {
        var preview = await UploadAsync("name,price\nKite,soon\n");

        var confirmed = await owner.SubmitAsync("admin/catalog", preview + "&handler=Import");

        Assert.Equal(HttpStatusCode.UnprocessableEntity, confirmed.StatusCode);
        Assert.Contains("the price is not an amount: row 2 (\"soon\")", Alert(await ReadAsync(confirmed)));
        Assert.Equal(1, (await app.Service<CatalogStore>().LiveAsync())!.ProductCount);
    }

    [Fact]
    public async Task Saved_settings_reach_the_shop_and_relabel_its_products()
    {
        var saved = await owner.SubmitAsync(
            "admin/settings", "admin/settings", ("name", " Kingi<pood> "), ("colour", "#00AA77"), ("language", "et"), ("starters-et", "Emale\r\n\r\nIsale"),
            ("currency", "sek"), ("address", "shop.example/p/{id}"));

        var shop = app.Service<Shop>().Settings;
        Assert.Equal(("Kingi<pood>", "#00aa77", "et"), (shop.Name, shop.AccentColour, shop.DefaultLanguage));
        Assert.Equal(["Emale", "Isale"], Assert.Single(shop.Starters).Value);
        Assert.Equal("Kingi<pood>", (await owner.OpenAsync($"{saved.Headers.Location}")).QuerySelector("#name")!.GetAttribute("value"));
        await Eventually.TrueAsync(() => app.Service<SearchIndexer>().Current is { Catalog.Currency: "SEK", Products: [{ Url: "https://shop.example/p/1" }] });
    }

    [Theory]
    [InlineData("colour", "red;}")]
    [InlineData("currency", "money")]
    [InlineData("address", "javascript://%0aalert(1)")]
    [InlineData("address", "https://shop.example/{colour}")]
    [InlineData("feed-address", "file:///feed.xml")]
    [InlineData("starters-en", "1\n2\n3\n4\n5\n6\n7")]
    public async Task A_wrong_setting_is_tied_to_its_field_with_all_typing_kept_and_nothing_saved(string field, string value)
    {
        var page = await ReadAsync(await owner.SubmitAsync("admin/settings", "admin/settings", ("name", "Kept"), (field, value)));

        Assert.Equal(field, Assert.Single(page.QuerySelectorAll("[aria-invalid=true]")).Id);
        Assert.Equal("Kept", page.QuerySelector("#name")!.GetAttribute("value"));
        Assert.Null(app.Service<Shop>().Settings.Name);
    }

    [Fact]
    public async Task A_new_feed_is_fetched_at_once_and_its_failure_is_shown()
    {
        await owner.SubmitAsync("admin/settings", "admin/settings", ("feed-address", $"{app.Address}no-such-feed"), ("feed-hours", "6"));

        await Eventually.TrueAsync(async () => (await owner.OpenAsync("admin/settings")).Body!.TextContent.Contains("answered with status 404"));
        Assert.Contains("Failed, so the old catalogue stays.", (await owner.OpenAsync("admin/catalog")).Body!.TextContent);
    }

    private static string Alert(IDocument page) => page.QuerySelector("[role=alert]")!.TextContent;

    private static async Task<IHtmlDocument> ReadAsync(HttpResponseMessage response) =>
        new HtmlParser().ParseDocument(await response.Content.ReadAsStringAsync());

    /// <summary>Returns the address of the preview.</summary>
    private async Task<string> UploadAsync(string text)
    {
        const string Token = "__RequestVerificationToken";
        using var form = new MultipartFormDataContent
        {
            { new StringContent((await owner.OpenAsync("admin/catalog")).QuerySelector($"[name={Token}]")!.GetAttribute("value")!), Token },
            { new StringContent(text), "file", "export.csv" },
        };
        using var response = await owner.Http.PostAsync("admin/catalog", form);
        Assert.Equal(HttpStatusCode.Found, response.StatusCode);
        return $"{response.Headers.Location}";
    }
}
