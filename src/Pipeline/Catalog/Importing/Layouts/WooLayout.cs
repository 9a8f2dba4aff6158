using System.Text.RegularExpressions;
using GiftChat.Pipeline.Catalog.Importing.Columns;
using GiftChat.Pipeline.Catalog.Importing.Files;
using GiftChat.Pipeline.Catalog.Importing.Values;

namespace GiftChat.Pipeline.Catalog.Importing.Layouts;

/// <summary>A variable product has no price of its own: its variations name it as their parent, by SKU or as <c>id:42</c>.</summary>
internal sealed partial class WooLayout(Table table, ColumnMap columns, Column[] postIds) : Layout(table, columns)
{
    public override string Name => "WooCommerce export";

    protected override bool SaleMustBeLower => true;

    public static Layout? Recognise(Table table, Column[] columns, IReadOnlyList<Row> sample, ImportOptions options)
    {
        var found = ColumnNames.WooCommerce.Match(columns);
        foreach (var (field, placed) in WooPositions.Match(columns, sample))
        {
            // A known name counts for more than a place, but the place finds a second column whose name we lack.
            found[field] = found.TryGetValue(field, out var named) && named.Except(placed).Any() ? named : placed;
        }

        if (WooPositions.TypeColumn(columns, sample) is not { } type || !found.ContainsKey(Field.Price) || columns.Any(column => column.Key == "price"))
        {
            return null;
        }

        found[Field.Type] = [type];
        return new WooLayout(table, new ColumnMap(columns, ColumnNames.WooCommerce, found, options), found.GetValueOrDefault(Field.Id, []));
    }

    public override IEnumerable<Listing> Listings(Pricing pricing)
    {
        var variations = new Dictionary<string, Offer>();
        var parents = new HashSet<string>();
        foreach (var row in Table.Rows)
        {
            if (!Is(row, "variation"))
            {
                parents.UnionWith(NamesOf(row));
            }
            else if (IsPublished(row) && OfferIn(row, pricing) is var offer && offer.Beats(variations.GetValueOrDefault(ParentOf(row))))
            {
                variations[ParentOf(row)] = offer with { ImageUrl = ImageIn(row) };
            }
        }

        foreach (var row in Table.Rows)
        {
            if (Is(row, "grouped"))
            {
                yield return new(row.Number, null, new("a group of products that are listed on their own"));
            }
            else if (!Is(row, "variation"))
            {
                yield return List(row, BestOffer(row, variations) ?? OfferIn(row, pricing), product => Finish(product, row));
            }
            else if (!parents.Contains(ParentOf(row)))
            {
                yield return new(row.Number, null, new("a variation whose parent is not in the file", ParentOf(row)));
            }
        }
    }

    /// <summary>WooCommerce keeps "In stock?" true to the count and the backorders, so that column decides.</summary>
    protected override bool IsInStock(Row row) =>
        Columns.Cells(row, Field.Stock).Select(Flags.ReadStock).FirstOrDefault(stock => stock != Stock.Unknown) != Stock.SoldOut
        || Says(row, Field.Backorder);

    /// <summary>1 is published; 2 waits for review.</summary>
    protected override bool IsPublished(Row row) => base.IsPublished(row) && !Columns.Cells(row, Field.Published).Contains("2");

    protected override IEnumerable<string> Split(string cell) => Comma().Split(cell).Select(value => value.Replace(@"\,", ","));

    protected override string Prose(string cell) => base.Prose(Shortcode().Replace(LineBreak().Replace(cell, "\n"), " "));

    /// <summary>A product that was variable once may have old variations left.</summary>
    private Offer? BestOffer(Row row, Dictionary<string, Offer> variations) => Is(row, "simple") ? null : NamesOf(row)
        .Select(variations.GetValueOrDefault).OfType<Offer>().Aggregate((Offer?)null, (best, offer) => offer.Beats(best) ? offer : best);

    private Product Finish(Product product, Row row)
    {
        var attributes = Columns[Field.AttributeName].Zip(Columns[Field.AttributeValue])
            .Select(pair => (Meaning: ColumnNames.AnyTable.FieldOf(row[pair.First.Index]),
                Value: CleanText.Line(string.Join(",", Split(row[pair.Second.Index])))))
            .ToLookup(attribute => attribute.Meaning, attribute => attribute.Value);
        return product with
        {
            Id = product.Id == "" ? CleanText.Line(Columns.Cell(row, Field.Sku)) : product.Id,
            Brand = product.Brand == "" ? attributes[Field.Brand].FirstOrDefault("") : product.Brand,
            Tags = string.Join(", ", attributes[Field.Age].Select(age => Ages.Tag(age)).Append(product.Tags)
                .Concat(attributes[Field.Tags]).Where(tag => tag != "")),
            ShopPath = product.ShopPath == "" && PostId(row) is { } post ? $"?post_type=product&p={Uri.EscapeDataString(post)}" : product.ShopPath,
        };
    }

    private bool Is(Row row, string type) => Columns.Cell(row, Field.Type).Contains(type, StringComparison.OrdinalIgnoreCase);

    private string ParentOf(Row row) => Columns.Cell(row, Field.Parent);

    /// <summary>What its variations may call this row.</summary>
    private IEnumerable<string> NamesOf(Row row) =>
        PostId(row) is { } post ? Columns.Cells(row, Field.Sku).Append("id:" + post) : Columns.Cells(row, Field.Sku);

    /// <summary>WordPress's own id, even when the owner maps another column as the product's.</summary>
    private string? PostId(Row row) => postIds.Select(column => ColumnMap.Cell(row, column)).FirstOrDefault(id => id != "");

    [GeneratedRegex(@"(?<!\\),")]
    private static partial Regex Comma();

    [GeneratedRegex(@"(?<!\\)\\n")]
    private static partial Regex LineBreak();

    // Page builders' tags, such as [vc_row] and [caption id="7"], but not "[sic]".
    [GeneratedRegex(@"\[(?:/[a-z][\w-]*|[a-z]+_\w+(?: [^\[\]]*)?|[a-z][\w-]* [\w-]+=[^\[\]]*)\]")]
    private static partial Regex Shortcode();
}
