using System.Text;

namespace GiftChat.Pipeline.Search.Text;

/// <summary>How listings, wishes and word lists are all cut into words, so that they compare alike.</summary>
internal static class Words
{
    private static readonly Dictionary<string, string> IrregularPlurals = new()
    {
        ["knives"] = "knife",
        ["scarves"] = "scarf",
        ["leaves"] = "leaf",
        ["wolves"] = "wolf",
        ["elves"] = "elf",
        ["shelves"] = "shelf",
        ["mice"] = "mouse",
        ["geese"] = "goose",
        ["cacti"] = "cactus",
        ["buses"] = "bus",
        ["quizzes"] = "quiz",
        ["tvs"] = "tv",
    };

    /// <summary>Lower case, with one space before and after every word: <c>" mens t shirt "</c>.</summary>
    public static string Spaced(ReadOnlySpan<char> text)
    {
        var spaced = text.Length < 1000 ? stackalloc char[text.Length + 2] : new char[text.Length + 2];
        var length = 0;
        spaced[length++] = ' ';
        foreach (var letter in text)
        {
            if (char.IsLetterOrDigit(letter))
            {
                spaced[length++] = char.ToLowerInvariant(letter);
            }
            else if (letter is >= '\u0300' and <= '\u036f')
            {
                // An accent written apart from its letter, as files from a Mac have it.
                spaced[length - 1] = $"{spaced[length - 1]}{letter}".Normalize()[0];
            }
            else if (letter is not ('\'' or '’') && spaced[length - 1] != ' ')
            {
                spaced[length++] = ' ';
            }
        }

        spaced[length] = ' ';
        return new string(spaced[..(spaced[length - 1] == ' ' ? length : length + 1)]);
    }

    public static string[] Of(ReadOnlySpan<char> text) => Spaced(text).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>One key for a phrase, whatever its number and accents.</summary>
    public static string Key(IEnumerable<string> words) => string.Join(' ', words.Select(Stem));

    /// <summary>Joins an English singular and its plural, and no more: a fuller stemmer makes trains of training and animals of anime.</summary>
    public static string Stem(string word) => Fold(word) switch
    {
        var plain when IrregularPlurals.TryGetValue(plain, out var singular) => singular,
        { Length: <= 3 } plain => plain,
        [_, _, .., 'i', 'e', 's'] plain => plain[..^3] + "y",
        [.., 'i', 'e'] plain => plain[..^2] + "y",
        ([.., 's', 's', 'e', 's'] or [.., 'c' or 's', 'h', 'e', 's'] or [_, _, .., 'x', 'e', 's'] or [_, _, _, .., 'o', 'e', 's']) and var plain =>
            plain[..^2],
        [_, _, _, .., 'o', 'e'] plain => plain[..^1],
        [.., not ('s' or 'u'), 's'] plain => plain[..^1],
        var plain => plain,
    };

    /// <summary>Drops accents, a letter for a letter.</summary>
    public static string Fold(string text) => Ascii.IsValid(text) ? text : string.Create(text.Length, text, static (folded, source) =>
    {
        for (var at = 0; at < source.Length; at++)
        {
            folded[at] = source[at] is > '\u007f' and < '\u0250' and var letter ? Unaccented[letter] : source[at];
        }
    });

    private static string Unaccented { get; } =
        string.Concat(Enumerable.Range(0, 0x250).Select(code => ((char)code).ToString().Normalize(NormalizationForm.FormD)[0]));
}
