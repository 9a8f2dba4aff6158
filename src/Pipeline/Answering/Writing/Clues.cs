using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Answering.Writing;

/// <summary>The words by which a listing speaks of size, material and the like, in all our languages at once.</summary>
internal static class Clues
{
    private static readonly FrozenDictionary<string, Regex> ByKind = EmbeddedFiles.Under("Answering/Writing/Clues")
        .SelectMany(file => EmbeddedFiles.ReadText(file).Split('\n'))
        .Where(line => !line.StartsWith("//", StringComparison.Ordinal))
        .Select(line => line.Split(':', 2)).Where(parts => parts.Length == 2)
        .GroupBy(parts => parts[0], parts => parts[1].Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        .ToFrozenDictionary(kind => kind.Key, kind => Matching(kind.SelectMany(words => words)));

    public static Regex For(string kind) => ByKind[kind];

    /// <summary>Finds whole words, where <c>*</c> stands for any letters and <c>#</c> for a number.</summary>
    public static Regex Matching(IEnumerable<string> words) => new(
        $@"(?<![\p{{L}}\d])(?:{string.Join('|', words.OrderByDescending(word => word.Length).Select(Pattern))})(?!\p{{L}})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static string Pattern(string word) => Regex.Escape(word).Replace(@"\*", @"\p{L}*").Replace(@"\#", @"\d[\d.,x×]{0,15}[\s-]?");
}
