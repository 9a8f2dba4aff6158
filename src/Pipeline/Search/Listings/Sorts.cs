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
    public static byte Of(string name, List<string> heads, string category) => In(name, heads)
        ?? (heads.Exists(Heads.IsThing) ? null : In(category, [.. Heads.OfCategory(category, nameTells: true)])) ?? None;

    private static byte? In(string text, List<string> heads)
    {
        var words = Words.Of(text);
        byte? found = null;
        for (var end = words.Length; end > 0; end--)
        {
            if (EndingIn(words[Math.Max(0, end - LongestPhrase)..end]) is not { } sort)
            {
                continue;
            }

            // "Honey" before another word may be only its flavour.
            var isHead = heads.Contains(words[end - 1]) && (!Heads.IsMotif(words[end - 1]) || Heads.LastWordOf(text).Contains(words[end - 1]));

            // Which word of "Cake tins sketchbook" is the thing cannot be told, and a wrong sort would give a wrong reason.
            if (found is not null && sort != found && (isHead || words[end - 1][^1] == 's'))
            {
                return None;
            }

            found ??= isHead ? sort : null;
        }

        return found;
    }

    private static byte? EndingIn(string[] words)
    {
        var last = Words.Stem(words[^1]);
        var phrases = words.SelectMany((_, start) => ByThing[Words.Key(words[start..])]);
        var compounds = Enumerable.Range(3, Math.Max(0, last.Length - ShortestCompoundEnd - 2))
            .SelectMany(start => ByThing[last[start..]]).Where(thing => thing.EndsCompounds);
        return phrases.Concat(compounds).Select(thing => (byte?)thing.Sort).FirstOrDefault();
    }
}
