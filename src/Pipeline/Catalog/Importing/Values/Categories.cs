using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Catalog.Importing.Values;

internal static partial class Categories
{
    /// <summary>Any way of writing a path becomes <c>Books &gt; Poetry</c>. Placeholders and Google's category numbers become nothing.</summary>
    public static string Path(string cell) => cell == "" ? "" : string.Join(" > ", Step().Split(CleanText.Line(cell))
        .Select(step => step.Trim())
        .Where(step => step != "" && !Words.NoCategory.Contains(Words.Key(step)))
        .SkipWhile(step => step.All(char.IsAsciiDigit)));

    public static int Depth(string path) => path == "" ? 0 : 1 + path.AsSpan().Count('>');

    [GeneratedRegex(@">+|\||»|›| / |///")]
    private static partial Regex Step();
}
