using System.Text.Json;
using GiftChat.Pipeline.Catalog.Importing.Values;

namespace GiftChat.Pipeline.Catalog.Importing.Files;

/// <summary>JSON Lines, a list of products, or such a list somewhere inside a larger document.</summary>
internal static class JsonTable
{
    private const int TokensSearched = 20_000;

    public static Table Read(TextFile file, HeaderScore score) => Items(file, FindProducts(file, score)).ToTable($"JSON, {file.Encoding.Name}");

    /// <summary>The path of the list whose objects look most like products.</summary>
    private static string FindProducts(TextFile file, HeaderScore score)
    {
        using var bytes = file.Open();
        var tokens = new JsonTokens(file.AsUtf8(bytes));
        var (lists, values) = (new List<string>(), new HashSet<string>());
        for (var count = 0; count < TokensSearched && tokens.Next(); count++, bytes.EndRow())
        {
            if (tokens.StartsListedObject && !IsVariants(tokens.Path.TrimEnd('.').Split('.')[^1]))
            {
                lists.Add(tokens.Path);
            }
            else if (tokens.Value is not null)
            {
                values.Add(tokens.Path);
            }
        }

        var candidates = lists.CountBy(path => path).Take(100).ToDictionary();
        return candidates.OrderByDescending(list => score([.. NamesUnder(list.Key)])).ThenByDescending(list => list.Value).FirstOrDefault().Key ?? "";

        // A lone object may be a mere wrapper, so the lists inside it do not speak for it.
        IEnumerable<string> NamesUnder(string list) => values
            .Where(path => IsUnder(path, list) && (candidates[list] > 1 || !candidates.Keys.Any(inner => inner.Length > list.Length && IsUnder(path, inner))))
            .Select(path => path[list.Length..]);
    }

    private static bool IsUnder(string path, string list) => path.StartsWith(list, StringComparison.Ordinal);

    private static IEnumerable<Item> Items(TextFile file, string path)
    {
        using var bytes = file.Open();
        var tokens = new JsonTokens(file.AsUtf8(bytes));
        for (var number = 1; tokens.Next(); bytes.EndRow())
        {
            if (tokens.StartsListedObject && tokens.Path == path)
            {
                var variants = new List<Item>();
                var product = ReadObject(tokens, number++, path.Length, variants);
                var rows = variants.Select(variant => new Item(product.Number, new(variant.Values.UnionBy(product.Values, value => value.Key))));
                foreach (var item in rows.DefaultIfEmpty(product))
                {
                    yield return item;
                }
            }
        }
    }

    private static Item ReadObject(JsonTokens tokens, int number, int nameStart, List<Item>? variants)
    {
        var item = new Item(number, []);
        for (var depth = tokens.Depth; tokens.Next() && (tokens.Type != JsonTokenType.EndObject || tokens.Depth >= depth);)
        {
            if (variants is not null && tokens.StartsListedObject && IsVariants(tokens.Path[nameStart..]))
            {
                variants.Add(ReadObject(tokens, number, nameStart, null));
            }
            else if (tokens.Value is { } value)
            {
                item.Add(tokens.Path[nameStart..^1], value);
            }
        }

        return item;
    }

    private static bool IsVariants(string path) => Words.VariantLists.Contains(Words.Key(path));
}
