namespace GiftChat.Pipeline.Search.Text;

/// <summary>Reads a category path.</summary>
internal static class Shelves
{
    private static readonly string[] Conjunctions = ["&", ",", "/", " and ", " And ", " AND ", " ja ", " ning "];

    public static string[] Of(string category) => category.Split('>', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    public static string[] Alternatives(string shelf) => shelf.Split(Conjunctions, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The path without its mixed aisles: "Coffee and tea &gt; Tea" says nothing of coffee.</summary>
    public static string Telling(string category)
    {
        var shelves = Of(category);
        return string.Join(" > ", shelves.Where((shelf, depth) => depth == shelves.Length - 1 || Alternatives(shelf).Length == 1));
    }
}
