namespace GiftChat.Pipeline.Catalog.Importing.Files;

/// <summary>One product of a JSON or XML file. Nested values are named by their path, such as <c>shipping.price</c>.</summary>
internal sealed record Item(int Number, Dictionary<string, string> Values)
{
    // Enough for any list of tags, and it keeps adding to a list cheap.
    private const int LongestList = 4000;

    /// <summary>A name that comes again makes a list.</summary>
    public void Add(string name, string value) => Values[name] = Values.GetValueOrDefault(name, "") switch
    {
        "" => value,
        { Length: > LongestList } full => full,
        var earlier => $"{earlier}{Table.ListSeparator}{value}",
    };
}

internal static class Items
{
    /// <summary>Takes a pass over the whole file, as the first sale price may come in the last item.</summary>
    public static Table ToTable(this IEnumerable<Item> items, string kind)
    {
        var columns = new OrderedDictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        var (previous, hasVariants) = (0, false);
        foreach (var item in items)
        {
            (previous, hasVariants) = (item.Number, hasVariants || item.Number == previous);
            foreach (var name in item.Values.Keys)
            {
                columns.TryAdd(name, columns.Count);
            }

            if (columns.Count > ImportLimits.Columns)
            {
                throw new ClearException($"The items are over the limit of {ImportLimits.Columns} different fields. Are the products in a list?");
            }
        }

        return columns.Count == 0
            ? throw new ClearException("The file holds no products.")
            : new Table(kind, [.. columns.Keys], items.Select(ToRow)) { RowWord = "item", HasNestedVariants = hasVariants };

        Row ToRow(Item item)
        {
            var cells = new string[columns.Count];
            Array.Fill(cells, "");
            foreach (var (name, value) in item.Values)
            {
                cells[columns.TryGetValue(name, out var at) ? at : throw new ClearException("The file changed while it was being read.")] = value;
            }

            return new Row(item.Number, cells);
        }
    }
}
