using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Catalog.Importing;
using GiftChat.Pipeline.Search;

namespace GiftChat.UnitTests.Catalog;

public class TableTests
{
    private const string Currencies = "Name,GBP_MSRP,USD_MSRP,Price tag\nCar,8,10,x\nVan,NA,12,x\n";

    [Theory]
    [InlineData("SKU,Product Name,List Price,Selling Price,Cost\n1,Mug,20,15,3")]
    [InlineData("tootekood;NIMETUS;Hind km-ta;Hind km-ga\n1;Mug;12,10;15,00")]
    [InlineData("productId,title,listPrice,salePrice\n1,Mug,20,15")]
    [InlineData("id,name,price,sale_price\n1,Mug,15,0")]
    [InlineData("id,name,price,sale_price\n1,Mug,15,NA")]
    [InlineData("id,Toy name,Web price,Cost price\n1.0,Mug,15,3")]
    [InlineData("id,name,price,sale price,on sale\n1,Mug,15,9,No")]
    [InlineData("id,name,price,price_usd\n1,Mug,15,17")]
    public void Columns_are_known_by_their_usual_names_and_the_price_charged_wins(string table) =>
        Assert.Equal(("1", "Mug", 15m), Imported.From(table).Only is var mug ? (mug.Id, mug.Name, mug.Price) : default);

    [Theory]
    [InlineData("name,cost\nMug,3", "No column holds the price. Choose one with --map price=COLUMN. The columns are \"name\", \"cost\".")]
    [InlineData("name,web price,club price\nMug,3,2", "Several columns could be the price: \"web price\", \"club price\". Choose one with --map")]
    [InlineData(Currencies, "several currencies: \"GBP_MSRP\", \"USD_MSRP\". Choose one of them with --currency")]
    [InlineData("name,price\nMug,5 €\nCup,$4", "The price in row 3 is in $, but the catalogue is in EUR. Choose one with --currency.")]
    [InlineData("name,price\nMug,50 kr", "Several currencies are written as \"kr\". Name this one with --currency.")]
    [InlineData("name,price\nMug,12\nSofa,1.250", "The price \"1.250\" in row 3 could be 1.250 or 1250. Name the decimal mark with --decimal")]
    public void What_is_ambiguous_names_the_flag_that_settles_it(string table, string message) => Assert.Contains(message, Imported.Refusal(table));

    [Fact]
    public void The_flags_settle_it()
    {
        Assert.Equal("Car 8", Imported.From(Currencies, ImportOptions.Parse("gbp")).Offers);
        Assert.Equal("Car 10, Van 12", Imported.From(Currencies, new() { ShopCurrency = "USD" }).Offers);
        Assert.Equal("Cup 4", Imported.From("name,price\nMug,5 €\nCup,$4", ImportOptions.Parse("CAD")).Offers);
        Assert.Equal("Sofa 1250", Imported.From("name,price\nSofa,1.250", ImportOptions.Parse(decimalMark: "comma")).Offers);
        Assert.Equal("Mug 3", Imported.From("Title\nx,y,sale price\nMug,3,2", ImportOptions.Parse(map: ["name=X", "price=y"])).Offers);
        Assert.Equal("Mug 3", Imported.From("name,price,stock\nMug,3,0", ImportOptions.Parse(map: ["stock="])).Offers);
        Assert.Contains("There is no column \"z\"", Imported.Refusal("name,price\nMug,3", ImportOptions.Parse(map: ["brand=z"])));
    }

    [Theory]
    [InlineData("name;price\nSofa;1.250\nMug;4,50", "Sofa 1250, Mug 4.5")]
    [InlineData("name;price\nSofa;1,250\nMug;4.50", "Sofa 1250, Mug 4.5")]
    [InlineData("name;price\nSofa;$1,250", "Sofa 1250")]
    public void The_other_prices_tell_what_a_separator_means(string table, string offers) => Assert.Equal(offers, Imported.From(table).Offers);

    [Theory]
    [InlineData("name,Price (GBP)\nMug,5", "GBP")]
    [InlineData("name,price,currency\nMug,$5,cad", "CAD")]
    [InlineData("name,price\nMug,£5", "GBP")]
    [InlineData("name,price\nMug,5", "EUR")]
    public void The_currency_is_the_one_that_the_file_names(string table, string currency) => Assert.Equal(currency, Imported.From(table).Currency);

    [Fact]
    public void A_missing_id_stays_the_same_when_rows_move_and_prices_change()
    {
        var before = Imported.From("name,price\nMug,5\nCup,4").Products;
        var after = Imported.From("name,price\nJug,1\nCup,3\nMug,6").Products;

        Assert.Equal((before[0].Id, before[1].Id), (after[2].Id, after[1].Id));
        Assert.Equal(3, after.DistinctBy(product => product.Id).Count());
    }

    [Fact]
    public void Products_that_share_an_id_get_their_own_and_a_repeat_is_left_out()
    {
        var shop = Imported.From("id,name,price\n7,King,5\n7,Sheriff,5\n7,King,5\n7,Sheriff,5");

        Assert.Equal("King 5, Sheriff 5", shop.Offers);
        Assert.Equal("7", shop.Products[0].Id);
        Assert.Matches("^7-[0-9a-f]{12}$", shop.Products[1].Id);
        Assert.Contains("2 left out, a repeat of an earlier product: rows 4, 5", shop.Report);
    }

    [Fact]
    public void The_report_gives_each_column_and_each_row_left_out_with_its_cause()
    {
        var report = Imported.From("Price list\n\nTitle,Price,Note\nA,1,\nB,2,\nC,3,\nD,ask us,\n,4,\n\nE,,\nF,0,\nG,12,50,x\nTotal,22,\n").Report;

        Assert.Equal(
            """
            shop-file: product table (CSV, UTF-8)
              name            <- Title
              price           <- Price
              not read: Note
              3 products taken
              1 left out, the price is not an amount: row 7 ("ask us")
              1 left out, no name: row 8
              1 left out, no price: row 10
              1 left out, the price is zero: row 11
              1 left out, more cells than the header has (is a separator inside a value not quoted?): row 12
              1 left out, a total: row 13
            No currency is named, so prices are read as EUR. Change that with --currency.
            """, report);
    }

    [Theory]
    [InlineData("javascript:alert(1)", null)]
    [InlineData("data:image/png;base64,AAAA", null)]
    [InlineData("ftp://shop.example/a", null)]
    [InlineData("sample/gift.svg", null)]
    [InlineData("//cdn.example/a b.jpg", "https://cdn.example/a%20b.jpg")]
    [InlineData("https://cdn.example/w_9,h_9/a.jpg, https://cdn.example/b.jpg", "https://cdn.example/w_9,h_9/a.jpg")]
    [InlineData("['https://cdn.example/a.jpg', 'https://cdn.example/b.jpg']", "https://cdn.example/a.jpg")]
    public void Only_web_links_are_kept(string cell, string? link) =>
        Assert.Equal((link, link), Imported.From($"name\tprice\timage\turl\nMug\t5\t{cell}\t{cell}").Only is var mug ? (mug.ImageUrl, mug.Url) : default);

    [Theory]
    [InlineData("name,name_et,price\nMug,Kruus,5", "Mug")]
    [InlineData("Name (EN),Nimi (ET),price\nMug,Kruus,5", "Mug")]
    [InlineData("nimi,name_en,hind\nKruus,Mug,5", "Kruus")]
    public void A_column_in_a_language_becomes_a_translation(string table, string main) =>
        Assert.Equal((main, "Mug", "Kruus"), Imported.From(table).Only is var mug ? (mug.Name, mug.In("en").Name, mug.In("et").Name) : default);

    [Theory]
    [InlineData("age", "8+", 8, null)]
    [InlineData("Vanus", "3-6 a", 3, 6)]
    [InlineData("Recommended age", "18 months and up", 1, null)]
    [InlineData("min_age,max_age", "6,12", 6, 12)]
    [InlineData("age_group", "toddler", 1, 5)]
    [InlineData("adult", "yes", 18, null)]
    public void An_age_column_reaches_search(string header, string cell, int min, int? max) =>
        Assert.Equal(new AgeRange(min, max), AgeRange.StatedIn(Imported.From($"name,price,{header}\nKite,5,{cell}").Only));

    [Fact]
    public void Of_several_categories_the_deepest_is_shown_and_the_others_are_searched()
    {
        var kite = Imported.From("name;price;product_category_tree\nKite;5;['Summer', 'Toys >> Kites', 'Toys']").Only;

        Assert.Equal(("Toys > Kites", "Summer"), (kite.Category, kite.Tags));
    }

    [Fact]
    public void The_sample_shop_is_read_whole_with_its_own_pictures()
    {
        var products = new CatalogReading([CatalogSetup.Sample], new() { IsSample = true }, Imported.Today).Products().ToList();

        Assert.Equal(400, products.Count);
        Assert.All(products, product => Assert.StartsWith("sample/", product.ImageUrl));
        Assert.All(products, product => Assert.Equal("et", Assert.Single(product.Translations).Language));
    }
}
