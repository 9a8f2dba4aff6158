namespace GiftChat.UnitTests.Catalog;

public class GoogleFeedTests
{
    private const string Google = "xmlns:g='http://base.google.com/ns/1.0'";

    [Fact]
    public void An_RSS_item_goes_by_its_own_price_and_not_by_that_of_its_shipping()
    {
        var shop = Imported.From(Rss("""
            <item><g:shipping><g:price>4.00 SEK</g:price></g:shipping><g:id>a</g:id><title>Mug&nbsp;&amp; lid</title><g:price>120.00 SEK</g:price>
              <description><![CDATA[<p>Holds <b>tea</b></p>]]></description><g:google_product_category>2169</g:google_product_category></item>
            <item><g:id>b</g:id><title>Cup</title><g:price>90 SEK</g:price><g:availability>out_of_stock</g:availability></item>
            <item><g:id>c</g:id><title>Jug</title><g:price>80 SEK</g:price><g:sale_price>60 SEK</g:sale_price><g:availability>preorder</g:availability></item>
            """));

        Assert.Equal(("Mug & lid 120, Jug 60", "SEK"), (shop.Offers, shop.Currency));
        Assert.Equal(("Holds tea", ""), (shop.Products[0].Description, shop.Products[0].Category));
    }

    [Fact]
    public void An_Atom_entry_goes_by_Googles_fields_and_by_its_own_link()
    {
        var mug = Imported.From($"""
            <feed xmlns='http://www.w3.org/2005/Atom' {Google}><title>Shop</title><entry>
              <id>tag:shop.example,2026:1</id><g:id>a</g:id><title>Mug</title><summary>Holds tea</summary><author><name>Webmaster</name></author>
              <link rel='self' href='https://shop.example/feed'/><link href='https://shop.example/mug'/><g:price>5 GBP</g:price><g:brand>Kiln</g:brand>
            </entry></feed>
            """).Only;

        Assert.Equal(("a", "Holds tea", "https://shop.example/mug", "Kiln"), (mug.Id, mug.Description, mug.Url, mug.Brand));
    }

    [Theory]
    [InlineData("2026-06-01T00:00+0300/2026-06-30T23:59+0300", 4)]
    [InlineData("2026-06-01T00:00Z/2026-06-15T11:00Z", 5)]
    [InlineData("2026-06-15T06:00-0800/2026-07-01T00:00-0800", 5)]
    public void A_sale_price_holds_in_its_period(string period, int price) => Assert.Equal(
        price, Imported.From($"id\ttitle\tprice\tsale price\tsale_price_effective_date\na\t12\" plate\t5.00 USD\t4.00 USD\t{period}\n").Only.Price);

    [Fact]
    public void Variants_fold_only_when_they_share_a_page() => Assert.Equal("Tee M 12, Hat 3", Imported.From("""
        id,item_group_id,title,price,availability,link
        1,g,Tee S,9 EUR,out of stock,https://shop.example/tee?size=s
        2,g,Tee M,12 EUR,in stock,https://shop.example/tee?size=m
        3,g,Tee L,14 EUR,in stock,https://shop.example/tee?size=l
        4,g,Hat,3 EUR,in stock,https://shop.example/hat
        """).Offers);

    [Fact]
    public void An_external_entity_is_never_read()
    {
        using var folder = new TempFolder();
        var file = new Uri(folder.Write("note.txt", "private words"));

        var refusal = Imported.Refusal($"<!DOCTYPE rss [<!ENTITY note SYSTEM '{file}'>]>" + Rss("<item><title>&note;</title><g:price>5</g:price></item>"));

        Assert.Equal("shop-file: Item 1 uses the entity &note;. Entities that a file declares itself are not read.", refusal);
    }

    [Fact]
    public void A_feed_that_is_cut_short_is_refused() =>
        Assert.Contains("The XML is broken", Imported.Refusal(Rss("<item><title>Mug</title><g:price>5</g:price></item>")[..^16]));

    private static string Rss(string items) => $"<rss version='2.0' {Google}><channel><title>Shop</title>{items}</channel></rss>";
}
