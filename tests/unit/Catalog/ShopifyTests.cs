using GiftChat.Pipeline.Catalog.Importing;
using GiftChat.Pipeline.Storage;

namespace GiftChat.UnitTests.Catalog;

public class ShopifyTests
{
    private const string OldHeaders = "Handle,Title,Body (HTML),Vendor,Type,Published,Variant Inventory Tracker,Variant Inventory Qty,"
        + "Variant Inventory Policy,Variant Price,Variant Compare At Price,Image Src,Cost per item,Status,Price / International\n";

    private const string NewHeaders = "URL handle,Title,Description,Vendor,Type,Published on online store,Inventory tracker,Inventory quantity,"
        + "Continue selling when out of stock,Price,Compare-at price,Product image URL,Cost per item,Status,Price / International\n";

    private const string Rows = """
        scarf,Wool scarf,<p>Soft &amp; warm</p>,Loomery,Scarves,true,shopify,0,deny,10.00,40.00,,7.77,active,1.00
        scarf,,,,,,shopify,3,deny,25.00,,,7.77,,1.00
        mug,Mug,,,,TRUE,,0,deny,8.00,,,,Active,
        scarf,,,,,,shopify,1,deny,19.00,,,,,
        scarf,,,,,,,,,,,https://shop.example/scarf.jpg,,,
        kite,Kite,,,,true,shopify,-2,CONTINUE,12.00,,,,active,
        drum,Drum,,,,true,shopify,0,deny,30.00,,,,active,
        hat,Hat,,,,true,,,deny,5.00,,,,draft,
        hat,,,,,,,,deny,6.00,,,,,
        cap,Cap,,,,true,,,deny,5.00,,,,archived,
        sock,Sock,,,,false,,,deny,5.00,,,,active,
        lamp,Lamp,,,,true,shopify,,deny,45.00,,,,active,
        """;

    [Theory]
    [InlineData(OldHeaders)]
    [InlineData(NewHeaders)]
    public void Rows_fold_into_one_product_at_its_cheapest_available_price(string headers)
    {
        var shop = Imported.From(headers + Rows);

        Assert.Equal("Wool scarf 19, Mug 8, Kite 12, Lamp 45", shop.Offers);
        var scarf = shop.Products[0];
        Assert.Equal(("scarf", "Soft & warm", "Loomery", "Scarves"), (scarf.Id, scarf.Description, scarf.Brand, scarf.Category));
        Assert.Equal("https://shop.example/scarf.jpg", scarf.ImageUrl);
        Assert.Contains("Shopify export", shop.Report);
        Assert.Contains("1 more out of stock, so not recommended: row 8", shop.Report);
        Assert.Contains("3 left out, a draft, archived, hidden or unpublished: rows 9, 11, 12", shop.Report);
    }

    [Fact]
    public void A_spreadsheets_total_is_not_a_product() =>
        Assert.Equal("Mug 8", Imported.From("Title,URL handle,Price\nMug,mug,8\nTotal,,8\n").Offers);

    [Fact]
    public void A_cost_is_never_stored() => Assert.DoesNotContain("7.77", StoredJson.Write(Imported.From(OldHeaders + Rows).Products));

    [Theory]
    [InlineData("https://shop.example/", "https://shop.example/products/scarf")]
    [InlineData("https://shop.example/et", "https://shop.example/et/products/scarf")]
    [InlineData("https://shop.example/p/{handle}?q={name}", "https://shop.example/p/scarf?q=Wool%20scarf")]
    public void Links_are_built_from_the_shops_address(string address, string link) =>
        Assert.Equal(link, Imported.From(OldHeaders + Rows, new() { ShopAddress = address }).Products[0].Url);

    [Fact]
    public void Mapping_the_handle_as_the_id_still_folds_variants() =>
        Assert.StartsWith("Wool scarf 19, Mug 8", Imported.From(OldHeaders + Rows, ImportOptions.Parse(map: ["id=Handle"])).Offers);
}
