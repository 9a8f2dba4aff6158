using GiftChat.Pipeline.Search.Text;

namespace GiftChat.Pipeline.Search.Listings;

/// <summary>What a gift is for, by <c>sorts.txt</c>: wider than its kind, so that a mug and a teapot are of one sort.</summary>
internal static class Sorts
{
    public const byte None = 0;

    private const int ShortestCompoundStart = 3;

    private static readonly string[] Names = [.. DataFiles.Lines("sorts.txt").Select(line => line.Left).Prepend("none").Distinct()];

    // By their last word, the longest first.
    private static readonly ILookup<string, Thing> Things = DataFiles.Lines("sorts.txt")
        .SelectMany(line => DataFiles.Items(line.Right).Select(thing => new Thing(new Phrase(thing).Stems, Named(line.Left), line.Language == "et")))
        .OrderByDescending(thing => thing.Stems.Length).ToLookup(thing => thing.Stems[^1]);

    private static readonly Thing[] CompoundEnds = [.. Things.SelectMany(things => things).Where(thing => thing.EndsCompounds)];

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

    private static byte? EndingAt(string[] words, int at)
    {
        var last = Words.Stem(words[at]);
        var named = Things[last].FirstOrDefault(thing =>
            thing.Stems.Length <= at + 1 && words[(at + 1 - thing.Stems.Length)..(at + 1)].Select(Words.Stem).SequenceEqual(thing.Stems));
        return (named ?? Array.Find(CompoundEnds, thing =>
            last.Length >= thing.Stems[0].Length + ShortestCompoundStart && last.EndsWith(thing.Stems[0], StringComparison.Ordinal)))?.Sort;
    }

    private sealed record Thing(string[] Stems, byte Sort, bool EndsCompounds);
}
