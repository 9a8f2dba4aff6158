using System.Text.RegularExpressions;
using GiftChat.Pipeline.Search.Text;

namespace GiftChat.Pipeline.Search.Listings;

internal static partial class Variants
{
    private static readonly HashSet<string> VariantWords = WordList.Set("variant");

    public static bool IsVariantWord(string word) => VariantWords.Contains(word);

    /// <summary>A name without its colour, size, initial or house number: what the variants of one product have in common.</summary>
    public static string FamilyOf(string name)
    {
        var spaced = Words.Spaced(name);
        var words = (spaced.AsSpan().ContainsAnyInRange('0', '9') ? Sizes().Replace(spaced, " ") : spaced)
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var isNumeral = words.Contains("number");
        var common = words.Where(word => !VariantWords.Contains(word) && !(word is [var sign] && (isNumeral || char.IsLetter(sign))))
            .Select(Words.Stem).Order(StringComparer.Ordinal);
        return string.Join(' ', common) is { Length: > 0 } family ? family : spaced;
    }

    [GeneratedRegex(@" (?:size|suurus) \d+\b| \d+(?: ?x ?\d+)* ?(?:cm|mm|m|ml|cl|l|g|kg|oz|lbs?|inch|ft|gb|tb|count|pack|pcs|tk|sachets?)\b")]
    private static partial Regex Sizes();
}
