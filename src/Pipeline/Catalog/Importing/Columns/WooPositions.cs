using GiftChat.Pipeline.Catalog.Importing.Files;
using GiftChat.Pipeline.Catalog.Importing.Values;

namespace GiftChat.Pipeline.Catalog.Importing.Columns;

/// <summary>
/// WooCommerce translates its headers, but neither their order nor its keywords. So an export in any language can be
/// read from three landmarks: the type, the visibility, and the four measures with a unit in brackets.
/// </summary>
internal static class WooPositions
{
    private static readonly (Field Field, int Offset)[] FromType = [(Field.Id, -1), (Field.Type, 0), (Field.Sku, 1)];

    private static readonly (Field Field, int Offset)[] FromVisibility =
    [
        (Field.Name, -3), (Field.Published, -2), (Field.Published, 0), (Field.Summary, 1), (Field.Description, 2),
        (Field.SaleStart, 3), (Field.SaleEnd, 4), (Field.Stock, 7), (Field.Stock, 8),
    ];

    private static readonly (Field Field, int Offset)[] FromWeight =
    [
        (Field.Backorder, -2), (Field.SalePrice, 6), (Field.Price, 7), (Field.Category, 8), (Field.Tags, 9),
        (Field.Image, 11), (Field.Parent, 14), (Field.Url, 18),
    ];

    /// <summary>Nothing unless the export has all of its columns: the owner can choose to leave some out.</summary>
    public static Dictionary<Field, Column[]> Match(Column[] columns, IReadOnlyList<Row> sample)
    {
        var type = TypeColumn(columns, sample)?.Index;
        var visibility = Holding(columns, sample, cell => Words.WooVisibilities.Contains(cell))?.Index;
        var weight = columns.FirstOrDefault(first => columns.Skip(first.Index).Take(4).Count(column => column.Name is [.., ')' or '）']) == 4)?.Index;

        // Later versions added a barcode column before the name, and a low-stock column before the weight.
        return visibility - type is 5 or 6 && weight - visibility is 11 or 12 && weight + 18 < columns.Length
            ? At(type, FromType).Concat(At(visibility, FromVisibility)).Concat(At(weight, FromWeight))
                .GroupBy(match => match.Field, match => match.Column).ToDictionary(group => group.Key, group => group.ToArray())
            : [];

        IEnumerable<(Field Field, Column Column)> At(int? landmark, (Field Field, int Offset)[] offsets) => offsets
            .Where(entry => landmark + entry.Offset >= 0).Select(entry => (entry.Field, columns[landmark!.Value + entry.Offset]));
    }

    public static Column? TypeColumn(Column[] columns, IReadOnlyList<Row> sample) =>
        Holding(columns, sample, cell => cell.Split(',', StringSplitOptions.TrimEntries).Any(Words.WooTypes.Contains));

    /// <summary>The first column whose cells are mostly keywords; plug-ins add types of their own.</summary>
    private static Column? Holding(Column[] columns, IReadOnlyList<Row> sample, Func<string, bool> isKeyword) => columns.FirstOrDefault(column =>
        sample.Select(row => row[column.Index].Trim()).Where(cell => cell != "").Sum(cell => isKeyword(cell.ToLowerInvariant()) ? 2 : -1) > 0);
}
