namespace GiftChat.Pipeline.Understanding.Words;

internal sealed record Correction(string Word, int Slips);

/// <summary>Finds the word that a misspelling was meant to be, among a fixed set in order of preference.</summary>
internal sealed class Speller(IEnumerable<string> words)
{
    private const int ShortestWord = 4;
    private const int LongestWord = 24;

    // People seldom miss the first sound, so only words that share it are compared.
    private readonly ILookup<(char, int), string> shelves =
        words.Where(word => word.Length is >= ShortestWord - 1 and <= LongestWord).ToLookup(word => (FirstSound(word), word.Length));

    /// <param name="isBold">Allows a second slip in a long word, and a spelling by ear ("neckless").</param>
    public Correction? Nearest(string typed, bool isBold)
    {
        if (typed.Length is < ShortestWord or > LongestWord)
        {
            return null;
        }

        var reach = isBold && typed.Length >= 5 ? 3 : 1;
        var sound = Sound(typed);
        Correction? best = null;
        int[] longerBy = reach > 1 ? [0, 1, -1, 2, -2] : [0, 1, -1];
        foreach (var word in longerBy.SelectMany(more => shelves[(FirstSound(typed), typed.Length + more)]))
        {
            // Of two words as near, the one that sounds the same is meant: "earings" are no "eatings".
            var slips = Distance(typed, word, Math.Min(reach, best?.Slips ?? int.MaxValue));
            if (slips < 0 || (slips == best?.Slips && (Sound(best.Word) == sound || Sound(word) != sound)))
            {
                continue;
            }

            var isClose = slips switch
            {
                // In a very short word another letter makes another word; only a swap, or a letter doubled or dropped, is a slip.
                1 => typed.Length > ShortestWord || word.Length > typed.Length || word.Distinct().Order().SequenceEqual(typed.Distinct().Order()),
                2 => typed.Length >= 9 || Sound(word) == sound,
                3 => typed.Length >= 8 && Sound(word) == sound,
                _ => false,
            };
            best = isClose ? new Correction(word, slips) : best;
        }

        return best;
    }

    /// <summary>Edits from one word to the other, a swap of neighbours counting as one; -1 when it takes more than <paramref name="limit"/>.</summary>
    private static int Distance(string from, string to, int limit)
    {
        Span<int> older = stackalloc int[to.Length + 1], previous = stackalloc int[to.Length + 1], row = stackalloc int[to.Length + 1];
        for (var j = 0; j <= to.Length; j++)
        {
            row[j] = j;
        }

        for (var i = 1; i <= from.Length; i++)
        {
            previous.CopyTo(older);
            row.CopyTo(previous);
            var least = row[0] = i;
            for (var j = 1; j <= to.Length; j++)
            {
                row[j] = Math.Min(Math.Min(previous[j], row[j - 1]) + 1, previous[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1));
                var isSwap = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
                row[j] = isSwap ? Math.Min(row[j], older[j - 2] + 1) : row[j];
                least = Math.Min(least, row[j]);
            }

            if (least > limit)
            {
                return -1;
            }
        }

        return row[to.Length] <= limit ? row[to.Length] : -1;
    }

    private static char FirstSound(string word) => word switch
    {
        ['k', 'n', ..] or ['w', 'r', ..] or ['p', 's', ..] => word[1],
        ['p', 'h', ..] => 'f',
        ['c', ..] => 'k',
        _ => word[0],
    };

    private static string Sound(string word)
    {
        var consonants = word.Replace("ph", "f").Replace("ce", "s").Replace("ci", "s").Replace('c', 'k').Replace('z', 's')
            .Where(letter => !"aeiouy".Contains(letter)).ToArray();
        return string.Concat(consonants.Where((letter, place) => place == 0 || letter != consonants[place - 1]));
    }
}
