using System.Security.Cryptography;
using System.Text.Json;
using System.Xml;
using GiftChat.Pipeline.Catalog.Importing.Columns;
using GiftChat.Pipeline.Catalog.Importing.Files;
using GiftChat.Pipeline.Catalog.Importing.Layouts;

namespace GiftChat.Pipeline.Catalog.Importing;

/// <summary>One file whose format and columns have been recognised. Whatever is wrong with it comes out as a message that names it.</summary>
internal sealed class CatalogFile
{
    private const int SampleRows = 100;

    private readonly ImportSource source;
    private readonly ImportOptions options;
    private readonly Content content;
    private readonly Table table;
    private readonly Layout layout;

    private CatalogFile(ImportSource source, ImportOptions options)
    {
        (this.source, this.options, content) = (source, options, new Content(source));
        var read = content.ReadTable(options, names => ColumnNames.Score(names, options.Map.Values));
        table = read with { Rows = read.Rows.Select((row, index) => index < ImportLimits.Rows ? row : throw OverLimit(ImportLimits.Rows, "rows")) };
        Sample = [.. table.Rows.Take(SampleRows)];
        layout = Layout.Recognise(table, Sample, options);
        Report = new FileReport(table.RowWord);
    }

    public string Name => source.Name;

    public string Format => $"{layout.Name} ({table.Kind})";

    public ColumnMap Columns => layout.Columns;

    public IReadOnlyList<Row> Sample { get; }

    /// <summary>Complete once <see cref="Products"/> has been read to its end.</summary>
    public FileReport Report { get; }

    public double Progress => content.Progress;

    public string? CurrencyMark => Pricing.CurrencyMarkIn(Columns, Sample);

    public static CatalogFile Open(ImportSource source, ImportOptions options) => Explaining(source.Name, () => new CatalogFile(source, options));

    public string Hash()
    {
        using var bytes = source.Open();
        return Convert.ToHexString(SHA256.HashData(bytes));
    }

    public IEnumerable<Product> Products(string currency, DateTimeOffset now, ProductIds ids)
    {
        using var products = Read(new Pricing(table, Columns, options, currency, now), ids).GetEnumerator();
        while (Explaining(Name, products.MoveNext))
        {
            yield return products.Current;
        }
    }

    private IEnumerable<Product> Read(Pricing pricing, ProductIds ids)
    {
        foreach (var (row, product, refusal) in Columns.Problem is { } problem ? throw new ClearException(problem) : layout.Listings(pricing))
        {
            if (product is null || ids.Claim(product) is not { } id)
            {
                Report.LeaveOut(row, refusal ?? new("a repeat of an earlier product"));
                continue;
            }

            if (product.Id != "" && id != product.Id)
            {
                Report.Renamed.Add(row);
            }

            Report.Take(row, product);
            yield return ids.Count <= ImportLimits.Products
                ? ShopLinks.Apply(product with { Id = id }, options.ShopAddress)
                : throw OverLimit(ImportLimits.Products, "products");
        }

        // A few broken rows are reported. So many mean that the file is misread, and would cost the shop its catalogue.
        if (Report.Taken == 0 || Report.Faults > Report.Taken)
        {
            var verdict = Report.Taken == 0 ? "The file holds no products." : "Most of the file is unreadable.";
            throw new ClearException(string.Join("\n  ", Report.Reasons().Prepend(verdict)));
        }
    }

    private static ClearException OverLimit(int limit, string things) => new($"The catalogue is over the limit of {FileReport.Number(limit)} {things}.");

    private static T Explaining<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (Explain(error) is { } cause)
        {
            throw new ClearException($"{name}: {cause}", error);
        }
    }

    private static string? Explain(Exception error) => error switch
    {
        ClearException or IOException or UnauthorizedAccessException => error.Message,
        JsonException json => $"The JSON is broken in line {json.LineNumber + 1}: {json.Message.Split(" LineNumber")[0]}",
        XmlException => $"The XML is broken. {error.Message}",
        InvalidDataException => "The file is damaged or cut short.",
        _ => null,
    };
}
