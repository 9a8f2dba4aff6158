using GiftChat.Pipeline.Catalog.Importing.Columns;
using GiftChat.Pipeline.Catalog.Importing.Files;
using GiftChat.Pipeline.Catalog.Importing.Values;

namespace GiftChat.Pipeline.Catalog.Importing.Layouts;

/// <summary>Rows with one handle are one product: the first with a title describes it, and the others add variants and images.</summary>
internal sealed class ShopifyLayout(Table table, ColumnMap columns) : Layout(table, columns)
{
    public override string Name => "Shopify export";

    public static Layout? Recognise(Table table, Column[] columns, ImportOptions options)
    {
        var found = ColumnNames.Shopify.Match(columns);
        var isShopifys = found.ContainsKey(Field.Handle) && found.ContainsKey(Field.Name) && !table.HasNestedVariants
            && columns.Any(column => column.Key is "variantprice" or "option1value" or "urlhandle");
        return isShopifys ? new ShopifyLayout(table, new ColumnMap(columns, ColumnNames.Shopify, found, options)) : null;
    }

    public override IEnumerable<Listing> Listings(Pricing pricing)
    {
        var products = new Dictionary<string, (int? TitleRow, Offer Offer)>();
        foreach (var row in Table.Rows)
        {
            var (titleRow, best) = products.GetValueOrDefault(HandleOf(row));
            var offer = OfferIn(row, pricing);
            products[HandleOf(row)] = (
                titleRow ?? (Columns.Cell(row, Field.Name) == "" ? null : row.Number),
                (offer.Beats(best) ? offer : best) with { ImageUrl = best?.ImageUrl ?? ImageIn(row) });
        }

        foreach (var row in Table.Rows)
        {
            var (titleRow, offer) = products.GetValueOrDefault(HandleOf(row));
            if (titleRow is null || titleRow == row.Number || row.Damage is not null)
            {
                var handle = CleanText.Line(Columns.Cell(row, Field.Handle));
                yield return List(row, offer, product => product with
                {
                    Id = product.Id == "" ? handle : product.Id,
                    ShopPath = product.ShopPath == "" && handle != "" ? ShopLinks.PathOf(handle) : product.ShopPath,
                });
            }
        }
    }

    /// <summary>A count matters only when it is tracked. Shops with several locations export no count at all.</summary>
    protected override bool IsInStock(Row row) => base.IsInStock(row)
        || (Columns.Has(Field.StockTracker) && Columns.Cells(row, Field.StockTracker).Select(Words.Key).All(Words.Untracked.Contains));

    // Shopify makes a handle from the title when a file has none.
    private string HandleOf(Row row) => Columns.Cell(row, Field.Handle) is { Length: > 0 } handle ? handle : Columns.Cell(row, Field.Name);
}
