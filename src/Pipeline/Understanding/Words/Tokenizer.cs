using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>A word, number or sign.</summary>
/// <param name="Key">Lower case, without diacritics or apostrophes.</param>
/// <param name="IsGlued">No space stands before it.</param>
internal sealed record Token(string Text, string Key, bool IsGlued)
{
    public decimal? Number { get; init; }

    /// <summary>The lexicon that reads it; null when none knows it.</summary>
    public Lexicon? Lexicon { get; init; }

    /// <summary>What is left when each possible ending is taken off, longest first.</summary>
    public IReadOnlyList<string> Stems { get; init; } = [];

    public bool IsCorrected { get; init; }

    /// <summary>It is the later part of a compound word.</summary>
    public bool IsTail { get; init; }

    public bool IsWord => char.IsLetter(Key[0]);

    public bool IsCapitalised => char.IsUpper(Text[0]) && Text.Any(char.IsLower);
}

internal static partial class Tokenizer
{
    private const string Accented = "àáâãäåāąçčćèéêëēėęìíîïīłñńòóôõöøōšśùúûüūýžźż";
    private const string Unaccented = "aaaaaaaaccceeeeeeeiiiiilnnooooooossuuuuuyzzz";
    private const int LongestWord = 40;

    public static List<Token> Split(string text)
    {
        text = Compose(text);
        var tokens = new List<Token>();
        var end = -1;
        foreach (var match in Pattern().EnumerateMatches(text))
        {
            var part = text.Substring(match.Index, Math.Min(match.Length, LongestWord));
            var isGlued = match.Index == end;
            end = match.Index + match.Length;
            var afterInitial = isGlued && tokens is [.., { IsWord: true, Key.Length: 1, IsGlued: false }];

            // "50...80" is a range.
            var isBetweenNumbers = isGlued && tokens is [.., { Number: not null }] && end < text.Length && char.IsAsciiDigit(text[end]);
            part = isBetweenNumbers && part is "…" or ['.', '.', ..] ? "-" : part;
            var isHyphen = part == "-" && isGlued && end < text.Length && char.IsLetter(text[end]);
            if (char.IsAsciiDigit(part[0]) || (part[0] == '.' && char.IsAsciiDigit(part[^1])))
            {
                tokens.Add(new Token(part, part, isGlued) { Number = ParseNumber(part) });
            }
            else if (Future().Match(part) is { Success: true } future)
            {
                tokens.AddRange(new Token(future.Value, Fold(future.Value), isGlued), new Token("will", "will", false));
            }
            else if (char.IsLetter(part[0]))
            {
                tokens.Add(new Token(part, Fold(part), isGlued));
            }
            else if (!isHyphen && !(part == "." && afterInitial))
            {
                tokens.Add(new Token(part, SignKey(part), isGlued));
            }
        }

        return tokens;
    }

    /// <summary>Also reads the digits that stand in for Estonian vowels on a foreign keyboard ("s6ber").</summary>
    public static string Fold(string word)
    {
        var folded = new StringBuilder(word.Length);
        foreach (var letter in word.ToLowerInvariant().Where(letter => letter is not ('\'' or '’' or '´' or '`')))
        {
            folded.Append(letter switch
            {
                '6' => 'o',
                '2' => 'a',
                > '\u007f' when Accented.IndexOf(letter) is >= 0 and var place => Unaccented[place],
                _ => letter,
            });
        }

        return folded.ToString();
    }

    /// <summary>The keys of a name's words, as one string to look up or compare.</summary>
    public static string KeyOf(string text) => string.Join(' ', Split(text).Where(token => char.IsLetterOrDigit(token.Key[0])).Select(token => token.Key));

    // Some keyboards send "õ" as a letter and a separate tilde. Normalising throws on half a surrogate pair, so only letters with marks go in.
    private static string Compose(string text) => Marked().Replace(text, match => match.Value.Normalize());

    private static string SignKey(string sign) => sign[0] switch
    {
        '\n' => sign.TrimEnd().Length > 0 ? "," : ".",
        '!' or '…' or '.' => ".",
        ';' or '|' or '•' => ",",
        '[' or '{' => "(",
        ']' or '}' => ")",
        '–' or '—' or '−' => "-",
        '≤' => "<",
        '≥' => ">",
        '≈' => "~",
        _ => sign[..1],
    };

    /// <summary>Null for a date, a time, a height or a number too long to be an age or a price.</summary>
    private static decimal? ParseNumber(string digits)
    {
        var plain = Thousands().Replace(digits, "").Replace(',', '.');
        return plain.Length <= 10 && decimal.TryParse(plain, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    [GeneratedRegex("""
        [0-9]{1,2}[./][0-9]{1,2}[./](?:20)?[0-9]{2}(?![0-9]) | [0-9]{4}-[0-9]{2}-[0-9]{2} | [0-9]{1,2}:[0-9]{2} | [4-7]['’][0-9]{1,2}
        | (?:[0-9](?:[,.\u00a0][0-9]{3})+ | [0-9]{1,3}[,.\ \u00a0]000)(?:[.,][0-9]{2})?(?![0-9])
        | (?<=\p{Sc})\.[0-9]{2} | [0-9]+(?:[.,][0-9]{1,2}(?![0-9]))?
        | \p{L}+(?:(?:['’´`]|[26]{1,2}(?=\p{L}{2}))\p{L}+)*
        | \n\s*(?:[-*•]\ )? | :\s*(?:[-*•]\ )? | \.+ | [,;!?…|•()\[\]{}/&+~≈<>≤≥%\#\p{Sc}\-–—−]
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Pattern();

    // Without its apostrophe, "she'll" would be a shell.
    [GeneratedRegex("^(?:s?he|we)(?=['’]ll$)", RegexOptions.IgnoreCase)]
    private static partial Regex Future();

    [GeneratedRegex(@"[,. \u00a0](?=[0-9]{3})")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"[a-zA-Z][\u0300-\u036f]")]
    private static partial Regex Marked();
}
