using System.Globalization;

namespace GiftChat.Pipeline.Catalog.Importing.Values;

internal enum Stock
{
    Unknown,
    InStock,
    SoldOut,

    /// <summary>Not on the shelf, but the shop takes orders.</summary>
    Orderable,
}

internal static class Flags
{
    /// <summary>Yes or no, from a word or a count; null when the cell is neither.</summary>
    public static bool? Read(string cell)
    {
        // Exports put an apostrophe before a minus, so that spreadsheets do not take it for a formula.
        if (double.TryParse(cell.TrimStart('\'').Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var count))
        {
            return count > 0;
        }

        var key = Words.Key(cell);
        return Words.Yes.Contains(key) ? true : Words.No.Contains(key) ? false : null;
    }

    public static bool SaysUnpublished(string cell) => Read(cell) == false || Words.Unpublished.Contains(Words.Key(cell));

    /// <summary>Reads "0", "5 tk", "In stock (22 available)" and "https://schema.org/OutOfStock" alike.</summary>
    public static Stock ReadStock(string cell)
    {
        if ((Read(cell) ?? (cell is [>= '0' and <= '9', ..] ? Read(cell.Split(' ')[0]) : null)) is { } isInStock)
        {
            return isInStock ? Stock.InStock : Stock.SoldOut;
        }

        var key = Words.Key(cell.Contains("schema.org/", StringComparison.OrdinalIgnoreCase) ? cell[cell.LastIndexOf('/')..] : cell);
        return StartsWithOneOf(Words.SoldOut) ? Stock.SoldOut
            : StartsWithOneOf(Words.Orderable) ? Stock.Orderable
            : StartsWithOneOf(Words.InStock) ? Stock.InStock
            : Stock.Unknown;

        bool StartsWithOneOf(HashSet<string> words) => words.Any(word => key.StartsWith(word, StringComparison.Ordinal));
    }
}
