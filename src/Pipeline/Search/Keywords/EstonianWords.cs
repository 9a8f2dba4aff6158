using System.Text.RegularExpressions;
using GiftChat.Pipeline.Search.Text;

namespace GiftChat.Pipeline.Search.Keywords;

/// <summary>
/// The words of a catalogue's Estonian text. Estonian inflects and compounds too much for a stemmer, so each word is indexed whole,
/// and a query looks here for those that hold its own: "kass" finds "kassiga" and "kassipesa", though not "kassett".
/// </summary>
internal sealed partial class EstonianWords(string words)
{
    /// <summary>Starts an Estonian word in the index, which keeps "tee" (tea) apart from the English one.</summary>
    public const char Marker = '_';

    private const int MostForms = 300;

    private static readonly string EverydayWords = $" {string.Join(' ', Thesaurus.Kinds.Phrases.Concat(Thesaurus.Themes.Phrases)
        .Where(phrase => phrase.Language == "et").Select(phrase => phrase.Text))} ";

    private readonly string written = $" {words} ";
    private readonly string folded = Words.Fold($" {words} ");

    public bool IsEmpty => words.Length == 0;

    /// <param name="asHead">Only the words that name such a thing: "lõhnaküünal" is a "küünal", and "küünlajalg" is not.</param>
    public List<string> FormsOf(string term, bool asHead)
    {
        // Diacritics tell words apart (õlu, olu), so they are overlooked only for a term that finds nothing as it was typed.
        var forms = Scan(written, term, asHead);
        return forms.Count > 0 || Words.Fold(term) != term ? forms : Scan(folded, Words.Stem(term), asHead);
    }

    private List<string> Scan(string text, string term, bool asHead)
    {
        var forms = new List<string>();
        for (var at = text.IndexOf(term, StringComparison.Ordinal); at >= 0; at = text.IndexOf(term, at + 1, StringComparison.Ordinal))
        {
            var start = text.LastIndexOf(' ', at) + 1;
            var end = text.IndexOf(' ', at);
            if (Holds(written.AsSpan(start..at), term, written.AsSpan((at + term.Length)..end), asHead))
            {
                forms.Add(written[start..end]);
            }
        }

        return [.. forms.Distinct().OrderBy(form => form.Length).Take(MostForms)];
    }

    private bool Holds(ReadOnlySpan<char> before, string term, ReadOnlySpan<char> after, bool asHead)
    {
        if (term.Length < 3 || char.IsDigit(term[^1]))
        {
            return before.IsEmpty && after.IsEmpty;
        }

        var startsWell = before.IsEmpty || (term.Length > 3 ? before.Length >= 3 : before.Length >= 4 && IsVowel(before[^1]));
        return startsWell && (asHead ? PluralEnding().IsMatch(after) : CaseEnding().IsMatch(after) || IsSecondWord(term, after));
    }

    // A short term turns up by chance, so what follows it must be a word that we know.
    private bool IsSecondWord(string term, ReadOnlySpan<char> rest) => term.Length > 4
        ? rest.Length >= 3
        : IsWord(rest) || (!IsVowel(term[^1]) && IsVowel(rest[0]) && IsWord(rest[1..]));

    private bool IsWord(ReadOnlySpan<char> text)
    {
        // Three letters begin too many words, so they must be a whole one.
        var start = text.Length == 3 ? $" {text} " : $" {text[..Math.Min(text.Length, 5)]}";
        return text.Length >= 3
            && (EverydayWords.Contains(start, StringComparison.Ordinal) || (text.Length > 3 && written.Contains(start, StringComparison.Ordinal)));
    }

    private static bool IsVowel(char letter) => letter is 'a' or 'e' or 'i' or 'o' or 'u' or 'ö';

    [GeneratedRegex("^(?:[aeiu]?d|s)?$")]
    private static partial Regex PluralEnding();

    [GeneratedRegex("^[aeiu]?(?:de|te|i)?(?:d|t|s|st|sse|le|l|lt|ga|ks|sid|line|lised|ke|kene)?$")]
    private static partial Regex CaseEnding();
}
