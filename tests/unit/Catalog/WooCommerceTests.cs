using GiftChat.Pipeline.Catalog.Importing;

namespace GiftChat.UnitTests.Catalog;

public class WooCommerceTests
{
    private const string English = "ID,Type,SKU,Name,Published,Visibility in catalog,In stock?,Sale price,Regular price,Categories,Parent\n";
    private const string Estonian = "ID,Tüüp,Tootekood,Nimi,Avaldatud,Nähtavus kataloogis,Laos?,Soodushind,Tavahind,Kategooriad,Ülem\n";

    private const string Rows = """
        1,variation,,Shirt - S,1,visible,1,14,20,,shirt
        2,variable,shirt,Shirt,1,visible,1,,,"Clothes, Clothes > Shirts\, tops",
        3,variation,,Shirt - M,1,visible,0,,9,,shirt
        4,variation,,Shirt - L,0,visible,1,,8,,shirt
        5,variable,,Hat,1,search,1,,,,
        6,"variation, virtual",,Hat - red,1,visible,backorder,,"12,50",,id:5
        7,simple,,Draft,'-1,visible,1,,5,,
        8,simple,,Hidden,1,hidden,1,,5,,
        9,simple,,Pending,2,visible,1,,5,,
        10,grouped,,Set,1,visible,1,,,,
        11,variation,,Orphan,1,visible,1,,5,,gone
        12,simple,,Mug,1,visible,1,9,7,,
        """;

    [Theory]
    [InlineData(English)]
    [InlineData(Estonian)]
    public void Variations_fold_into_their_parent_and_what_is_not_for_sale_is_left_out(string headers)
    {
        var shop = Imported.From(headers + Rows, new() { ShopAddress = "https://shop.example" });

        Assert.Equal("Shirt 14, Hat 12.5, Mug 7", shop.Offers);
        Assert.Equal(("2", "Clothes > Shirts, tops"), (shop.Products[0].Id, shop.Products[0].Category));
        Assert.Equal("https://shop.example/?post_type=product&p=2", shop.Products[0].Url);
        Assert.Contains("unpublished: rows 8, 9, 10", shop.Report);
        Assert.Contains("parent is not in the file: row 12 (\"gone\")", shop.Report);
    }

    [Fact]
    public void Mapping_the_sku_as_the_id_still_finds_the_parents() =>
        Assert.Equal("Shirt 14, Hat 12.5, Mug 7", Imported.From(English + Rows, ImportOptions.Parse(map: ["id=SKU"])).Offers);

    [Theory]
    [InlineData("", "", 15)]
    [InlineData("2026-06-15", "2026-06-15", 15)]
    [InlineData("2026-06-16 0:00:00", "", 20)]
    [InlineData("", "2026-06-14 23:59:59", 20)]
    [InlineData("01.06.2026", "01.07.2026", 15)]
    [InlineData("", "1/2/2030", 15)]
    [InlineData("", "46000", 20)]
    [InlineData("0000-00-00", "9999-12-31", 15)]
    public void A_sale_price_holds_between_its_dates(string start, string end, int price) =>
        Assert.Equal(price, Imported.From(Sale(start, end)).Only.Price);

    [Fact]
    public void A_date_that_could_be_past_or_future_is_not_guessed() =>
        Assert.Contains("dates are unclear (write them as 2027-01-31): row 2 (\"02/07/2026\")", Imported.Refusal(Sale("", "02/07/2026")));

    [Fact]
    public void A_full_export_is_read_in_a_language_that_we_have_no_names_for()
    {
        var headers = Enumerable.Range(0, 40).Select(at => at is >= 19 and <= 22 ? $"Mērs {at} (cm)" : $"Sleja {at}");
        var cells = new string[40];
        (cells[0], cells[1], cells[4], cells[5], cells[7], cells[14]) = ("7", "simple", "Krūze", "1", "visible", "1");
        (cells[9], cells[25], cells[26], cells[27], cells[30]) = ("Māla", "8", "10", "Virtuve", "https://shop.example/a.jpg");

        var mug = Imported.From($"{string.Join(',', headers)}\n{string.Join(',', cells)}\n").Only;

        Assert.Equal(
            ("7", "Krūze", 8m, "Virtuve", "Māla", "https://shop.example/a.jpg"), (mug.Id, mug.Name, mug.Price, mug.Category, mug.Description, mug.ImageUrl));
    }

    [Fact]
    public void Descriptions_lose_their_shortcodes_and_attributes_are_kept_for_search()
    {
        var book = Imported.From("""
            Type,Name,Short description,Description,Regular price,Attribute 1 name,Attribute 1 value(s),Attribute 2 name,Attribute 2 value(s)
            simple,Owls,A picture book.,[vc_row]Hoots\nand flies [sic][/vc_row],9,Author,Ann Lee,Age,3-6
            """).Only;

        Assert.Equal(("A picture book.\nHoots\nand flies [sic]", "Ann Lee", "Ages 3-6"), (book.Description, book.Brand, book.Tags));
    }

    private static string Sale(string start, string end) =>
        $"Type,Name,Date sale price starts,Date sale price ends,Sale price,Regular price\nsimple,Mug,{start},{end},15,20\n";
}
