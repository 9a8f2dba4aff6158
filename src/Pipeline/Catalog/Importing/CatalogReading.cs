using GiftChat.Pipeline.Catalog.Importing.Columns;
using GiftChat.Pipeline.Catalog.Importing.Values;

namespace GiftChat.Pipeline.Catalog.Importing;

/// <summary>The owner's files as one stream of products in one currency. It stores nothing, and is read once.</summary>
internal sealed class CatalogReading
{
    private readonly DateTimeOffset now;
    private readonly string? currencyMark;

    public CatalogReading(IEnumerable<ImportSource> sources, ImportOptions options, DateTimeOffset now)
    {
        (Options, this.now) = (options, now);
        Files = [.. sources.Select(source => CatalogFile.Open(source, options))];
        currencyMark = Files.Where(file => file.Columns.Problem is null).Select(file => file.CurrencyMark).FirstOrDefault(mark => mark is not null);
    }

    public IReadOnlyList<CatalogFile> Files { get; }

    public ProductIds Ids { get; } = new();

    public ImportOptions Options { get; }

    public string Currency => Options.Currency ?? currencyMark switch
    {
        null => Options.ShopCurrency ?? Currencies.Default,
        var mark when Currencies.Fits(mark, Options.ShopCurrency) => Options.ShopCurrency!,
        var mark => Currencies.Usual(mark) ?? throw new ClearException($"Several currencies are written as \"{mark}\". Name this one with --currency."),
    };

    /// <summary>A file found bad halfway throws from the middle of this, so keep nothing before its end.</summary>
    /// <param name="progress">Told the share that has been read.</param>
    public IEnumerable<Product> Products(Action<double>? progress = null)
    {
        foreach (var (index, file) in Files.Index())
        {
            foreach (var product in file.Products(Currency, now, Ids))
            {
                progress?.Invoke((index + file.Progress) / Files.Count);
                yield return product;
            }
        }

        if (!Options.Append && Files.All(file => file.Report.Taken == file.Report.SoldOut.Count))
        {
            throw new ClearException("Every product is out of stock, so none could be recommended. To ignore the stock column, add --map stock=");
        }
    }

    /// <summary>The same for as long as importing these files would give the same catalogue.</summary>
    public string Fingerprint()
    {
        // Sales start and end while a file stays as it is, so one with their dates is the same for an hour only.
        Field[] dates = [Field.SaleStart, Field.SaleEnd, Field.SalePeriod];
        var hour = Files.Any(file => dates.Any(file.Columns.Has)) ? now.ToUnixTimeSeconds() / 3600 : 0;
        return string.Join(' ', [.. Files.Select(file => file.Hash()), .. Options.Map, Currency, hour]);
    }

    public IEnumerable<string> Report() => Files
        .SelectMany(file => ColumnLines(file.Columns).Concat(file.Report.Lines()).Select(line => "  " + line).Prepend($"{file.Name}: {file.Format}"))
        .Append((Options.Currency ?? currencyMark ?? Options.ShopCurrency) is null
            ? $"No currency is named, so prices are read as {Currency}. Change that with --currency."
            : $"Prices are in {Currency}.");

    private static IEnumerable<string> ColumnLines(ColumnMap columns)
    {
        foreach (var field in Fields.All.Where(columns.Has))
        {
            yield return $"{field.Name(),-15} <- {Names(columns[field])}";
        }

        if (columns.All.Except(Fields.All.SelectMany(field => columns[field])).Where(column => column.Name != "").ToList() is [_, ..] unused)
        {
            yield return $"not read: {Names(unused)}";
        }
    }

    private static string Names(IReadOnlyCollection<Column> columns) =>
        string.Join(", ", columns.Take(12).Select(column => CleanText.Line(column.Name))) + (columns.Count > 12 ? $" and {columns.Count - 12} more" : "");
}
