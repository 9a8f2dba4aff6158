using System.Collections.Concurrent;

namespace GiftChat.Pipeline.Search.Text;

/// <summary>One line of <c>themes.txt</c>, <c>kinds.txt</c> or <c>occasions.txt</c>, with its namesakes in other languages.</summary>
/// <param name="Id">Its first English name.</param>
/// <param name="Names">Other ways to say it.</param>
/// <param name="Members">The goods of a theme, or the narrower kinds of a kind.</param>
/// <param name="Traps">Phrases that hold one of its names and mean something else.</param>
internal sealed record Entry(string Id, Phrase[] Names, Phrase[] Members, Phrase[] Traps);

/// <summary>What we know of the world: which goods go with an interest, and which things are kinds of another.</summary>
internal sealed class Thesaurus
{
    private readonly ILookup<string, Entry> entries, parents;
    private readonly ILookup<string, Phrase> names;
    private readonly ConcurrentDictionary<Entry, Phrase[]> below = [];

    private Thesaurus(string fileName)
    {
        var read = DataFiles.Lines(fileName).GroupBy(line => DataFiles.Items(line.Left)[0].TrimStart('?')).Select(Read).ToList();
        names = read.SelectMany(item => item.AllNames).ToLookup(name => name.Key);
        entries = read.SelectMany(item => item.AllNames.Select(name => name.Key).Distinct().Select(key => (key, item.Entry)))
            .ToLookup(item => item.key, item => item.Entry);
        parents = read.SelectMany(item => item.Entry.Members.Select(member => (member.Key, item.Entry))).ToLookup(item => item.Key, item => item.Entry);
        Names = [.. read.SelectMany(item => item.Entry.Names)];
        Phrases = [.. read.SelectMany(item => item.Entry.Names.Concat(item.Entry.Members))];
    }

    public static Thesaurus Themes { get; } = new("themes.txt");

    public static Thesaurus Kinds { get; } = new("kinds.txt");

    public static Thesaurus Occasions { get; } = new("occasions.txt");

    public IReadOnlyList<Phrase> Names { get; }

    public IReadOnlyList<Phrase> Phrases { get; }

    public IEnumerable<Entry> this[string key] => entries[key];

    /// <summary>The entries of the first phrase that has any.</summary>
    public Entry[] Find(IEnumerable<Phrase> phrases) =>
        phrases.Where(IsAName).Select(phrase => entries[phrase.Key].ToArray()).FirstOrDefault(found => found.Length > 0) ?? [];

    /// <summary>An entry's members, and theirs: jewellery takes in necklaces, and so pendants.</summary>
    public IEnumerable<Phrase> Below(Entry entry) => below.GetOrAdd(entry, _ =>
        [.. entry.Members.Concat(Descendants(entry).SelectMany(child => child.Names.Concat(child.Members)))
            .DistinctBy(phrase => (phrase.Key, phrase.Language))]);

    /// <summary>The entries that list any of these as a member.</summary>
    public IEnumerable<Entry> Above(IEnumerable<Phrase> phrases) => phrases.SelectMany(phrase => parents[phrase.Key]).Distinct();

    // Only English has a plural in -s: "jooks" (a run) is no "jook" (a drink).
    private bool IsAName(Phrase phrase) =>
        names[phrase.Key].Any(name => name.Language == "en" || name.Parts.Select(Words.Fold).SequenceEqual(phrase.Parts.Select(Words.Fold)));

    // A member leads on only in its own language: "tee" is tea in one and a shirt in another.
    private List<Entry> Descendants(Entry entry)
    {
        List<Entry> found = [entry];
        for (var at = 0; at < found.Count; at++)
        {
            found.AddRange([.. found[at].Members
                .SelectMany(member => entries[member.Key].Where(child => child.Names.Any(name => name.Key == member.Key && name.Language == member.Language)))
                .Except(found)]);
        }

        return found[1..];
    }

    private static (List<Phrase> AllNames, Entry Entry) Read(IGrouping<string, (string Language, string Left, string Right)> lines)
    {
        // In other languages the first name only points to the English line.
        var names = lines.SelectMany(line =>
            DataFiles.Items(line.Left).Skip(line.Language == "en" ? 0 : 1).Select(name => new Phrase(name, line.Language))).ToList();
        var members = lines.SelectMany(line => DataFiles.Items(line.Right).Select(member => new Phrase(member, line.Language)))
            .ToLookup(member => member.Text[0] == '!');
        return (names, new Entry(lines.Key, [.. names.Where(name => name.Text[0] != '?')], [.. members[false]], [.. members[true]]));
    }
}
