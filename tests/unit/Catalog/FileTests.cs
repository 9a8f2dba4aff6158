using System.Text;
using GiftChat.Pipeline;
using GiftChat.Pipeline.Catalog.Importing;
using GiftChat.Pipeline.Catalog.Importing.Files;

namespace GiftChat.UnitTests.Catalog;

public class FileTests
{
    private const string Clean = "name,price\nŠokolaad žürii õnneks,4.5\nKruus,12\n";
    private const string Offers = "Šokolaad žürii õnneks 4.5, Kruus 12";
    private const string Json = """{"name": "Šokolaad žürii õnneks", "price": 4.5}, {"name": "Kruus", "price": {"amount": "12"}}""";

    private static readonly Dictionary<string, byte[]> Saved = new()
    {
        ["byte-order mark"] = [0xEF, 0xBB, 0xBF, .. Utf8(Clean)],
        ["UTF-16 with tabs"] = [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(Clean.Replace(',', '\t'))],
        ["UTF-16 unmarked"] = Encoding.BigEndianUnicode.GetBytes(Clean),
        ["Windows-1252"] = TextEncoding.Named("1252")!.GetBytes(Clean),
        ["Windows-1257"] = TextEncoding.Named("cp1257")!.GetBytes(Clean),
        ["one stray byte"] = [.. Utf8("name,price\nŠokolaad žürii "), 0xF5, .. Utf8("nneks,4.5\nKruus,12")],
        ["a spreadsheet's habits"] = Utf8("sep=;\r\nHinnakiri, suvi\r\n\r\n NIMI ;Hind;\r\nŠokolaad žürii õnneks; \"4,50 €\";\r\n;;\r\nKruus;12;\r\n"),
        ["old Mac lines"] = Utf8(Clean.Replace('\n', '\r')),
        ["gzip"] = Imported.Gzip(Utf8(Clean)),
        ["zip"] = Imported.Zip(("export/products.csv", Clean), ("__MACOSX/._products.csv", "")),
        ["JSON"] = Utf8($"[{Json}]"),
        ["JSON in UTF-16"] = [0xFF, 0xFE, .. Encoding.Unicode.GetBytes($"[{Json}]")],
        ["JSON Lines, gzipped"] = Imported.Gzip(Utf8(Json.Replace("}, {", "}\n\n{"))),
        ["JSON inside an answer"] = Utf8($$"""{"name": "Shop", "tags": [{"name": "new"}], "data": {"goods": [{{Json}}]} }"""),
        ["JSON from Python"] = Utf8("""[{"name": "Šokolaad žürii õnneks\ud83d", "price": 4.5, "stock": NaN}, {"name": "Kruus", "price": 12}]"""),
        ["XML in its declared encoding"] = TextEncoding.Named("iso-8859-15")!.GetBytes(
            "<?xml version='1.0' encoding='ISO-8859-15'?><pood><toode hind='4.5'><nimi>Šokolaad žürii õnneks</nimi></toode><toode nimi='Kruus' hind='12'/></pood>"),
        ["xlsx"] = Workbook(),
        ["xlsx, gzipped"] = Imported.Gzip(Workbook()),
    };

    public static TheoryData<string> Ways => [.. Saved.Keys];

    [Theory]
    [MemberData(nameof(Ways))]
    public void A_file_gives_the_same_products_however_it_was_saved(string way) => Assert.Equal(Offers, Imported.From(Saved[way]).Offers);

    [Theory]
    [InlineData("windows-1251", "Кружка для чая")]
    [InlineData("windows-1251", "Чай — “A” — “B” — “C”")]
    [InlineData("gbk", "陶瓷茶杯礼盒")]
    [InlineData("shift_jis", "マグカップ")]
    public void Another_script_in_a_code_page_needs_its_encoding_named(string encoding, string name)
    {
        var bytes = TextEncoding.Named(encoding)!.GetBytes($"name,price\n{name},5");

        Assert.Contains("--encoding", Imported.Refusal(bytes));
        Assert.Equal(name, Imported.From(bytes, ImportOptions.Parse(encoding: encoding)).Only.Name);
    }

    [Fact]
    public void A_typed_number_is_never_ambiguous()
    {
        Assert.Equal(1.234m, Imported.From("""[{"name": "Nail", "price": 1.234}]""").Only.Price);
        Assert.Equal(1.234m, Imported.From(Imported.Workbook(("A", [["name", "price"], ["Nail", 1.234]]))).Only.Price);
    }

    [Fact]
    public void Nested_variants_fold_into_their_product()
    {
        var tee = Imported.From("""
            {"products": [{"id": 1, "title": "Tee", "handle": "tee", "tags": ["red", "soft"],
                "images": [{"src": "https://cdn.example/1.jpg"}, {"src": "https://cdn.example/2.jpg"}],
              "variants": [{"id": 2, "title": "S", "price": "5.00", "available": false}, {"id": 3, "title": "M", "price": "9.00", "available": true}]}]}
            """).Only;

        Assert.Equal(("1", "Tee", 9m, "red, soft", "https://cdn.example/1.jpg"), (tee.Id, tee.Name, tee.Price, tee.Tags, tee.ImageUrl));
    }

    [Theory]
    [InlineData("", "The file is empty.")]
    [InlineData(",,\n\n", "The file is empty.")]
    [InlineData("name,price\n", "The file holds no products.")]
    [InlineData("[]", "The file holds no products.")]
    [InlineData("%PDF-1.7", "This is not a catalogue.")]
    [InlineData("<!DOCTYPE html><html><body>Sign in", "This is a web page")]
    [InlineData("name,price\nMug,5\n\"Cup,4\nJug,3\n", "In row 3, a quote opens a cell and is not closed.")]
    [InlineData("name,price\nMug,5\nCup,soon\nJug,free\n", "Most of the file is unreadable.\n  2 left out, the price is not an amount: rows 3 (\"soon\"), 4")]
    [InlineData("name,price,stock\nMug,5,0\n", "Every product is out of stock")]
    [InlineData("{\"name\": \"Mug\", \"price\": 5}\n{\"name\": Cup}", "The JSON is broken in line 2")]
    [InlineData("[{\"name\": \"Mug\", \"price\": 5}", "The JSON")]
    public void A_bad_file_is_refused_with_its_cause(string text, string cause) => Assert.Contains(cause, Imported.Refusal(text));

    [Fact]
    public void A_row_cut_short_does_not_sell_at_half_a_price()
    {
        var shop = Imported.From("name,price,brand\nMug,5,Kiln\nSofa,12");

        Assert.Equal("Mug 5", shop.Offers);
        Assert.Contains("cut short by the end of the file: row 3", shop.Report);
    }

    [Fact]
    public void A_gzip_file_that_is_cut_short_is_not_a_smaller_catalogue()
    {
        var packed = Imported.Gzip(Utf8("name,price\n" + string.Concat(Enumerable.Range(1, 5000).Select(number => $"Mug {number},5\n"))));

        Assert.Equal("shop-file: The file is damaged or cut short.", Imported.Refusal(packed[..(packed.Length / 2)]));
    }

    [Fact]
    public void A_zip_that_only_looks_like_a_workbook_is_refused() =>
        Assert.Equal("shop-file: The workbook is damaged. Save it again, or as CSV.", Imported.Refusal(Imported.Zip(("xl/notes.txt", "hello"))));

    [Fact]
    public void Beyond_a_limit_the_refusal_names_it()
    {
        var endless = "name,price\nMug,5\n" + new string('a', 17 << 20);

        Assert.Contains("One row is over the size limit of 16 MB", Imported.Refusal(endless));
        Assert.Contains("unpacked size is over the limit", Imported.Refusal(Imported.Gzip(Utf8(endless))));
        Assert.Contains("unpacked size is over the limit", Imported.Refusal(Imported.Zip(("xl/sharedStrings.xml", endless))));
        Assert.Contains("nested over the limit of 32", Imported.Refusal(new string('[', 1000)));
        Assert.Contains("nested over the limit of 32", Imported.Refusal(string.Concat(Enumerable.Repeat("<item>", 1000))));
        Assert.Contains("over the limit of 2000 columns", Imported.Refusal(string.Join(',', Enumerable.Range(0, 2001))));
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public void A_damaged_file_is_read_or_refused_but_never_crashes(string way)
    {
        var random = new Random(1);
        for (var round = 0; round < 100; round++)
        {
            var bytes = Saved[way][..(round % 5 == 0 ? random.Next(1, Saved[way].Length) : Saved[way].Length)];
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            var error = Record.Exception(() => Imported.From(bytes));
            Assert.True(error is null or ClearException, $"Round {round}: {error}");
        }
    }

    private static byte[] Workbook() => Imported.Workbook(
        ("Notes", [["Ask", "Mari", "first", "please"]]),
        ("Goods", [["Summer"], [], ["Name", "Price"], ["Šokolaad žürii õnneks", 4.500000000000001], ["Kruus", 12.0]]));

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);
}
