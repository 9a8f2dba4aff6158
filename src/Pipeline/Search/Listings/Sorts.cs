using GiftChat.Pipeline.Search.Text;

namespace GiftChat.Pipeline.Search.Listings;

/// <summary>What a gift is for, by <c>sorts.txt</c>: wider than its kind, so that a mug and a teapot are of one sort.</summary>
internal static class Sorts
{
    public const byte None = 0;

    private const int LongestPhrase = 3, ShortestCompoundEnd = 4;

    private static readonly string[] Names = [.. DataFiles.Lines("sorts.txt").Select(line => line.Left).Prepend("none").Distinct()];

    private static readonly ILookup<string, (byte Sort, bool EndsCompounds)> ByThing = DataFiles.Lines("sorts.txt")
        .SelectMany(line => DataFiles.Items(line.Right).Select(thing => (new Phrase(thing).Key, Value: (Named(line.Left), line.Language == "et"))))
        .ToLookup(thing => thing.Key, thing => thing.Value);

    public static int Count => Names.Length;

    public static string NameOf(byte sort) => Names[sort];

    public static byte Named(string name) => checked((byte)Array.IndexOf(Names, name));

    /// <param name="heads">From <see cref="Heads.OfName"/>.</param>
    public static byte Of(string name, List<string> heads, string category) =>
        OfName(name, heads) ?? (heads.Exists(Heads.IsThing) ? null : OfCategory(category)) ?? None;

    private static byte? OfName(string name, List<string> heads)
    {
        var words = Words.Of(name);
        for (var at = words.Length - 1; at >= 0; at--)
        {
            // "Honey" before another word may be only its flavour.
            if (heads.Contains(words[at]) && EndingAt(words, at) is { } sort && (!Heads.IsMotif(words[at]) || Heads.LastWordOf(name).Contains(words[at])))
            {
                return Enumerable.Range(0, at).Any(earlier => IsRival(words, earlier, sort)) ? None : sort;
            }
        }

        return null;
    }

    // Which word of "Herb tins sketchbook" is the thing cannot be told, and a wrong sort would give a wrong reason.
    private static bool IsRival(string[] words, int at, byte sort) => Heads.IsMotif(words[at])
        ? words[at][^1] == 's' && EndingAt(words, at) != sort
        : EndingAt(words, at) is { } other && other != sort;

    private static byte? OfCategory(string category) => Shelves.Of(category).Reverse().Where(shelf => Shelves.Alternatives(shelf).Length == 1)
        .Select(shelf => Words.Of(shelf)).Select(words => words.Length == 0 ? null : EndingAt(words, words.Length - 1))
        .FirstOrDefault(sort => sort is not null);

    private static byte? EndingAt(string[] text, int at)
    {
        var words = text[Math.Max(0, at + 1 - LongestPhrase)..(at + 1)];
        var last = Words.Stem(words[^1]);
        var phrases = words.SelectMany((_, start) => ByThing[Words.Key(words[start..])]);
        var compounds = Enumerable.Range(3, Math.Max(0, last.Length - ShortestCompoundEnd - 2))
            .SelectMany(start => ByThing[last[start..]]).Where(thing => thing.EndsCompounds);
        return phrases.Concat(compounds).Select(thing => (byte?)thing.Sort).FirstOrDefault();
    }
}
