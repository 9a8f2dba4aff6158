using System.Collections.Frozen;
using System.Text;
using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Answering.Model.Grounding;

/// <summary>Words as the checks compare them: case, punctuation and endings make no difference.</summary>
internal static partial class Words
{
    private static readonly FrozenSet<string> Grammar = Listed("grammar.txt");
    private static readonly FrozenSet<string> Ordinary = Listed("ordinary.txt");

    public static string[] Of(string text) => [.. Word().Matches(text).Select(word => word.Value)];

    public static bool IsGrammar(string word) => Grammar.Contains(word);

    /// <summary>A word that names no product: grammar, and the small talk of giving gifts.</summary>
    public static bool IsOrdinary(string word) =>
        word.Length == 1 || char.IsDigit(word[0]) || IsGrammar(word) || Ordinary.Contains(word) || (word[^1] is 's' && Ordinary.Contains(word[..^1]));

    /// <summary>Crude, but it makes one word of "mug" and "mugs", and of "kruus", "kruusi" and "kruusiga".</summary>
    public static string Stem(string word)
    {
        var length = word.Length > 3 && (word[^1] is 's' or 'S') ? word.Length - 1 : word.Length;
        while (length > 4 && "aeiustdlg".Contains(char.ToLowerInvariant(word[length - 1])))
        {
            length--;
        }

        return word[..length].ToLowerInvariant();
    }

    /// <summary>The stems between spaces, so that one phrase can be looked for in another.</summary>
    public static string Phrase(IEnumerable<string> words) => $" {string.Join(' ', words.Select(Stem))} ";

    /// <summary>One spelling for wide digits, odd spaces and escaped punctuation.</summary>
    public static string Normalise(string text) => string.Concat(text.EnumerateRunes()).Normalize(NormalizationForm.FormKC).Replace("\\", "");

    public static string WithoutEmphasis(string text) => Emphasis().Replace(text, "");

    private static FrozenSet<string> Listed(string file) => EmbeddedFiles.ReadText($"Answering/Model/Grounding/{file}").Split('\n')
        .Where(line => !line.StartsWith('#')).SelectMany(Of).ToFrozenSet(StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    public static partial Regex Word();

    [GeneratedRegex("[*_`~]")]
    private static partial Regex Emphasis();
}
