using System.IO.Compression;
using System.Text;
using GiftChat.Pipeline;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Catalog.Importing;

namespace GiftChat.UnitTests.Catalog;

/// <summary>A file read to its end on 15 June 2026, and stored nowhere.</summary>
internal sealed record Imported(List<Product> Products, string Currency, string Report)
{
    public static readonly DateTimeOffset Today = new(2026, 6, 15, 12, 0, 0, TimeSpan.Zero);

    public Product Only => Assert.Single(Products);

    /// <summary>Such as "Mug 12.5, Cup 3", with what is out of stock left out.</summary>
    public string Offers =>
        string.Join(", ", Products.Where(product => product.InStock).Select(product => FormattableString.Invariant($"{product.Name} {product.Price:0.###}")));

    public static Imported From(string text, ImportOptions? options = null) => From(Encoding.UTF8.GetBytes(text), options);

    public static Imported From(byte[] bytes, ImportOptions? options = null)
    {
        var reading = new CatalogReading([Source(bytes)], options ?? new(), Today);
        return new([.. reading.Products()], reading.Currency, string.Join('\n', reading.Report()));
    }

    public static string Refusal(string text, ImportOptions? options = null) => Refusal(Encoding.UTF8.GetBytes(text), options);

    public static string Refusal(byte[] bytes, ImportOptions? options = null) => Assert.Throws<ClearException>(() => From(bytes, options)).Message;

    public static ImportSource Source(byte[] bytes) => new("shop-file", () => new MemoryStream(bytes));

    public static ImportSource Source(string text) => Source(Encoding.UTF8.GetBytes(text));

    public static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    public static byte[] Zip(params (string Name, string Text)[] files)
    {
        var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in files)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return packed.ToArray();
    }

    public static byte[] Workbook(params (string Name, object[][] Rows)[] sheets)
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static string Cell(object cell) =>
            cell is double number ? FormattableString.Invariant($"<c><v>{number:R}</v></c>") : $"<c t='inlineStr'><is><t>{cell}</t></is></c>";
        string Each(Func<string, int, string> part) => string.Concat(sheets.Select((sheet, at) => part(sheet.Name, at + 1)));
        return Zip(
        [
            ("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>"
                + Each((name, n) => $"<sheet name='{name}' sheetId='{n}' r:id='r{n}'/>") + "</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each((_, n) => $"<Relationship Id='r{n}' Type='{Relations}/worksheet' Target='worksheets/sheet{n}.xml'/>") + "</Relationships>"),
            .. sheets.Select((sheet, at) => ($"xl/worksheets/sheet{at + 1}.xml",
                $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(sheet.Rows.Select(row => $"<row>{string.Concat(row.Select(Cell))}</row>"))}</sheetData></worksheet>")),
        ]);
    }
}
