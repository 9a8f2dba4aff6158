using System.Collections.Frozen;
using System.Text;
using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Answering.Model.Grounding;

/// <summary>Words as the checks compare them: case, punctuation and endings make no difference.</summary>
internal static partial class Words
{
    private static readonly FrozenSet<string> Ordinary = EmbeddedFiles.ReadText("Answering/Model/Grounding/ordinary.txt").Split('\n')
        .Where(line => !line.StartsWith('#')).SelectMany(Of).ToFrozenSet(StringComparer.OrdinalIgnoreCase);

    public static string[] Of(string text) => [.. Word().Matches(text).Select(word => word.Value)];

    /// <summary>A word that names no product: grammar, and the small talk of giving gifts.</summary>
    public static bool IsOrdinary(string word) =>
        word.Length == 1 || char.IsDigit(word[0]) || Ordinary.Contains(word) || (word[^1] is 's' && Ordinary.Contains(word[..^1]));

    /// <summary>Crude, but it makes one word of "mug" and "mugs", and of "kühvel", "kühvlit" and "kühvliga".</summary>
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

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    public static partial Regex Word();

    [GeneratedRegex("[*_`~]")]
    private static partial Regex Emphasis();
}
