using System.Text.RegularExpressions;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;

namespace GiftChat.Pipeline.Answering;

/// <summary>Short, exact quotations from a product's listing.</summary>
internal static partial class Listing
{
    /// <summary>The product without the sentences that the shop repeats across its descriptions.</summary>
    public static Product WithoutBoilerplate(Product product, SearchIndex index) =>
        product with { Description = index.Text.Boilerplate.Strip(product.Description) };

    /// <summary>The description's sentences without their full stops. One that names a price is left out: the card has the true one.</summary>
    public static IEnumerable<string> Sentences(Product product) => SentenceBreak().Split(product.Description)
        .Select(sentence => PlainText.OneLine(sentence).TrimEnd('.', ';', ':', ' '))
        .Where(sentence => sentence.Any(char.IsLetter) && !Money().IsMatch(sentence));

    /// <summary>The first sentence that says more than the name does, and is not itself the start of a quotation.</summary>
    public static string? Opening(Product product) =>
        Sentences(product).FirstOrDefault(sentence => sentence.Length >= 15 && sentence[0] is not ('“' or '„' or '"')
            && !Repeats(sentence, PlainText.OneLine(product.Name)));

    /// <summary>The description from its first telling sentence on, in whole sentences as far as they fit.</summary>
    public static string? Summary(Product product, int length)
    {
        if (Opening(product) is not { } opening)
        {
            return null;
        }

        var summary = "";
        foreach (var sentence in Sentences(product).SkipWhile(sentence => sentence != opening))
        {
            if (summary != "" && summary.Length + sentence.Length > length)
            {
                break;
            }

            summary = Wording.Join(summary, sentence[^1] is '!' or '?' or '…' ? sentence : sentence + ".");
        }

        return PlainText.Shorten(summary, length + 2);
    }

    /// <summary>The first sentence that has these words, cut down to the part around them.</summary>
    public static string? Around(Product product, string words, int length) => Sentences(product)
        .Select(sentence => StartOf(words, sentence) is >= 0 and var at ? Excerpt(sentence, at, length) : null)
        .FirstOrDefault(excerpt => excerpt is not null);

    /// <summary>At most about <paramref name="length"/> characters that take in position <paramref name="at"/>, with an ellipsis at each cut.</summary>
    public static string Excerpt(string sentence, int at, int length)
    {
        var start = sentence.Length <= length || at < length / 2 ? 0 : sentence.IndexOf(' ', at - (length / 3), length / 3) + 1;
        return (start > 0 ? "…" : "") + PlainText.Shorten(sentence[start..], length);
    }

    /// <summary>Where a word of the text begins with <paramref name="words"/>, or -1.</summary>
    public static int StartOf(string words, string text)
    {
        var at = words.Length == 0 ? -1 : text.IndexOf(words, StringComparison.OrdinalIgnoreCase);
        while (at > 0 && char.IsLetter(text[at - 1]))
        {
            at = text.IndexOf(words, at + 1, StringComparison.OrdinalIgnoreCase);
        }

        return at;
    }

    /// <summary>The steps of the category path, widest first.</summary>
    public static string[] Categories(Product product) => product.Category.Split('>', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static bool Repeats(string sentence, string name) => name.Contains(sentence[..Math.Min(sentence.Length, 40)], StringComparison.OrdinalIgnoreCase)
        || (sentence.Length < name.Length + 10 && sentence.Contains(name, StringComparison.OrdinalIgnoreCase));

    // A capital must follow, so that "3. eluaastast" and "e.g. a mug" hold together; "J. K." and "Dr. Seuss" do too.
    [GeneratedRegex(@"(?<=[.!?])(?<!(?<![\w°])(?:\p{Lu}|Mrs?|Ms|Dr|St|No|Vol|[Aa]pprox)\.)\s+(?=[\p{Lu}\d“„""])|(?<=\p{Ll}{2}[.!?])(?=\p{Lu}\p{Ll})|[\n•|]")]
    private static partial Regex SentenceBreak();

    [GeneratedRegex(@"\p{Sc}\s?\d|\d\s?(\p{Sc}|eur|usd|gbp|dollar)", RegexOptions.IgnoreCase)]
    private static partial Regex Money();
}
