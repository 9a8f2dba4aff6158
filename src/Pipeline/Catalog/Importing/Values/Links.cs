using System.Buffers;
using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Catalog.Importing.Values;

internal static partial class Links
{
    private const int Longest = 2000;

    private static readonly SearchValues<char> ListMarks = SearchValues.Create("\u001f\n|\"',; ");

    /// <summary>The address, if it is an http or https one.</summary>
    public static string? Web(string cell)
    {
        var text = cell.Trim() switch
        {
            ['/', '/', ..] and var rest => "https:" + rest,
            ['w', 'w', 'w', '.', ..] and var rest => "https://" + rest,
            var whole => whole,
        };
        return text.Length <= Longest && Scheme().IsMatch(text)
            && Uri.TryCreate(text.Replace("&amp;", "&"), UriKind.Absolute, out var address) && address.UserInfo == ""
            ? address.AbsoluteUri
            : null;
    }

    /// <summary>The first address of a cell that may list several. A comma inside an address stays.</summary>
    public static string? First(string cell) => cell.AsSpan().ContainsAny(ListMarks)
        ? Between().Split(cell.TrimStart('[', '"', '\'', ' ')).Select(Web).FirstOrDefault(link => link is not null)
        : Web(cell);

    /// <summary>A path on the shop's own site, such as <c>/p/mug</c>.</summary>
    public static string? Path(string cell) => cell.Length <= Longest && RelativePath().IsMatch(cell) ? cell : null;

    [GeneratedRegex("^https?://", RegexOptions.IgnoreCase)]
    private static partial Regex Scheme();

    [GeneratedRegex("""[\u001f\n|]|["']\s?[,\]]|[,; ]\s?(?=https?://)|, | ! """)]
    private static partial Regex Between();

    [GeneratedRegex(@"^(?!//)[\w/?][^:\\\s]*$")]
    private static partial Regex RelativePath();
}
