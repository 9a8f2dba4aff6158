using System.Globalization;
using GiftChat.Pipeline.Catalog.Importing.Columns;
using GiftChat.Pipeline.Catalog.Importing.Files;
using GiftChat.Pipeline.Catalog.Importing.Values;

namespace GiftChat.Pipeline.Catalog.Importing.Layouts;

/// <summary>A row is a product, as in any ordinary table and in Google's feeds. Of a product's variants, the best offer's row stands for all.</summary>
internal sealed class TableLayout(Table table, Column[] columns, ImportOptions options)
    : Layout(table, new ColumnMap(columns, ColumnNames.AnyTable, ColumnNames.AnyTable.Match(columns), options))
{
    public override string Name => Columns.All.Any(column => column.IsGoogles) || Has("imagelink") && Has("link") ? "Google Merchant feed" : "product table";

    public override IEnumerable<Listing> Listings(Pricing pricing)
    {
        var best = new Dictionary<string, (int Index, Offer Offer)>();
        foreach (var (index, row) in Table.HasNestedVariants || Columns.Has(Field.Parent) ? Table.Rows.Index() : [])
        {
            if (GroupOf(row) is { } group && OfferIn(row, pricing) is var offer && offer.Beats(best.GetValueOrDefault(group).Offer))
            {
                best[group] = (index, offer);
            }
        }

        foreach (var (index, row) in Table.Rows.Index())
        {
            if (GroupOf(row) is not { } group || best.GetValueOrDefault(group).Index == index)
            {
                yield return List(row, OfferIn(row, pricing), product => Finish(product, row));
            }
        }
    }

    /// <summary>Google's variants fold only when they share a page: some shops use one group id for a whole range.</summary>
    private string? GroupOf(Row row) => Table.HasNestedVariants ? row.Number.ToString(CultureInfo.InvariantCulture)
        : Columns.Cell(row, Field.Parent) is { Length: > 0 } group && IsPublished(row) ? $"{group} {Columns.Cell(row, Field.Url).Split('?', '#')[0]}"
        : null;

    private Product Finish(Product product, Row row) => product with
    {
        // A spreadsheet turns a long code into 4.74E+12, and a whole number into 12.0.
        Id = product.Id.Contains("E+", StringComparison.OrdinalIgnoreCase) && Amount.Parse(product.Id) is not null ? ""
            : product.Id is [.. var whole, '.', '0'] && whole.All(char.IsAsciiDigit) ? whole : product.Id,
        ImageUrl = product.ImageUrl ?? (options.IsSample ? Columns.Cell(row, Field.Image) : null),
        ShopPath = product.ShopPath == "" && Columns.Cell(row, Field.Handle) is { Length: > 0 } handle ? ShopLinks.PathOf(handle) : product.ShopPath,
    };

    private bool Has(string key) => Columns.All.Any(column => column.Key == key);
}
