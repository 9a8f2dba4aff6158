namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>Tells a hand on the keyboard from a word that we merely do not know, by letter triples that no known word has.</summary>
internal static class Gibberish
{
    private const int Letters = 27;
    private static readonly string[] KeyboardRows = ["qwertyuiop", "asdfghjkl", "zxcvbnm", "abcdefgh"];
    private static readonly bool[] Seen = Learn();

    public static bool Is(string key)
    {
        if (!key.All(char.IsAsciiLetterLower) || key.Length < 3 || key.Distinct().Count() * 5 <= key.Length * 2)
        {
            return true;
        }

        var isRun = key.Length >= 4 && KeyboardRows.Any(row => row.Contains(key[..4], StringComparison.Ordinal));
        return isRun || !key.Any("aeiouy".Contains) || Triples(key).Count(triple => !Seen[triple]) * 4 > key.Length;
    }

    private static bool[] Learn()
    {
        var seen = new bool[Letters * Letters * Letters];
        foreach (var triple in Lexicon.All.SelectMany(lexicon => lexicon.Words).Where(word => word.All(char.IsAsciiLetterLower)).SelectMany(Triples))
        {
            seen[triple] = true;
        }

        return seen;
    }

    private static IEnumerable<int> Triples(string word)
    {
        int Code(int place) => place < 0 || place >= word.Length ? 0 : word[place] - 'a' + 1;
        return Enumerable.Range(0, word.Length).Select(place => (((Code(place - 1) * Letters) + Code(place)) * Letters) + Code(place + 1));
    }
}
