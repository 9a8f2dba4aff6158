using GiftChat.Pipeline.Catalog.Importing.Columns;
using GiftChat.Pipeline.Catalog.Importing.Files;
using GiftChat.Pipeline.Catalog.Importing.Values;

namespace GiftChat.Pipeline.Catalog.Importing.Layouts;

/// <summary>Finds the price that a shopper pays today, in the catalogue's currency.</summary>
internal sealed class Pricing(Table table, ColumnMap columns, ImportOptions options, string currency, DateTimeOffset now)
{
    private const decimal HighestPrice = 1_000_000_000_000;

    // It takes a pass over the file, and only a price such as 1,234 asks for it.
    private readonly Lazy<char?> decimalMark = new(() => options.DecimalMark ?? table.Rows.SelectMany(row => Amounts(columns, row))
        .Select(price => price.Amount.DecimalMark).OfType<char>().Distinct().Take(2).ToList() switch
    { [var only] => only, _ => (char?)null });

    /// <summary>The first mark of a currency in the headers or these rows.</summary>
    public static string? CurrencyMarkIn(ColumnMap columns, IEnumerable<Row> rows) => rows
        .SelectMany(row => Amounts(columns, row)).Select(price => price.Mark).FirstOrDefault(mark => mark is not null);

    /// <param name="saleMustBeLower">WooCommerce ignores a sale price that is not below the regular one.</param>
    public Offer OfferIn(Row row, bool inStock, bool saleMustBeLower)
    {
        var regular = Read(row, Field.Price, inStock);
        if (!columns.Has(Field.SalePrice) || columns.Cells(row, Field.OnSale).Any(cell => Flags.Read(cell) == false))
        {
            return regular;
        }

        var sale = Read(row, Field.SalePrice, inStock);
        if (sale.Refusal is not null || (saleMustBeLower && regular.Refusal is null && sale.Price >= regular.Price))
        {
            // A "sale price" of "no" means none. One with digits in it is a price that we failed to read.
            return sale.Refusal is { IsFault: true } fault && fault.Value.Any(char.IsAsciiDigit) ? sale : regular;
        }

        var (start, end) = columns.Cell(row, Field.SalePeriod) is { Length: > 0 } period
            ? SaleDates.Split(period)
            : (columns.Cell(row, Field.SaleStart), columns.Cell(row, Field.SaleEnd));
        return SaleDates.Include(now, start, end) switch
        {
            true => sale,
            false => regular,
            null => new(0, inStock, new("the sale's dates are unclear (write them as 2027-01-31)", $"{start} {end}".Trim(), IsFault: true)),
        };
    }

    private static IEnumerable<(Amount Amount, string? Mark)> Amounts(ColumnMap columns, Row row) =>
        from column in columns[Field.Price].Concat(columns[Field.SalePrice])
        let amount = Amount.Parse(ColumnMap.Cell(row, column))
        where amount is not null && row.Damage is null
        select (amount.Value, MarkOf(amount.Value, column, columns, row));

    /// <summary>The amount's own mark, made exact by the row's currency column or by the header: "$5" under "Price (CAD)" is in CAD.</summary>
    private static string? MarkOf(Amount amount, Column column, ColumnMap columns, Row row)
    {
        var around = columns.Cell(row, Field.Currency) is var cell && Currencies.IsMark(cell) ? cell : column.CurrencyMark;
        return amount.CurrencyMark is { } own && (around is null || !Currencies.Fits(own, around.ToUpperInvariant())) ? own : around;
    }

    private Offer Read(Row row, Field field, bool inStock)
    {
        if (Array.Find(columns[field], column => ColumnMap.Cell(row, column) != "") is not { } column)
        {
            return new(0, inStock, LeftOut.NoPrice);
        }

        var cell = ColumnMap.Cell(row, column).Split(Table.ListSeparator)[0];
        if (Amount.Parse(cell) is not { Value: < HighestPrice } amount)
        {
            return new(0, inStock, new("the price is not an amount", cell, IsFault: true));
        }

        if (MarkOf(amount, column, columns, row) is { } mark && !Currencies.Fits(mark, currency))
        {
            return options.Currency is not null
                ? new(0, inStock, new($"priced in {mark}, not in {currency}"))
                : throw new ClearException(
                    $"The price in {table.RowWord} {row.Number} is in {mark}, but the catalogue is in {currency}. Choose one with --currency.");
        }

        // Rounding drops the noise of binary fractions, as in 19.989999.
        var price = Math.Round(amount.IsAmbiguous ? Settle(amount, cell, row) : amount.Value, 3);
        return price == 0 ? new(0, inStock, new("the price is zero")) : new(price, inStock);
    }

    private decimal Settle(Amount amount, string cell, Row row)
    {
        var isEnglishStyle = amount.CurrencyMark is "$" or "£" or "₹" or "¥" or "USD" or "GBP" && cell.Contains(',');
        return (decimalMark.Value ?? (isEnglishStyle ? '.' : null)) switch
        {
            '.' => amount.WithPoint!.Value,
            ',' => amount.WithComma!.Value,
            _ => throw new ClearException(
                FormattableString.Invariant($"The price {FileReport.Quote(cell)} in {table.RowWord} {row.Number} could be {amount.WithPoint} or {amount.WithComma}.")
                + " Name the decimal mark with --decimal point or --decimal comma."),
        };
    }
}
