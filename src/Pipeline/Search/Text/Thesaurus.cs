namespace GiftChat.Pipeline.Search.Text;

/// <summary>One line of <c>themes.txt</c>, <c>kinds.txt</c> or <c>occasions.txt</c>, with its namesakes in other languages.</summary>
/// <param name="Names">Other ways to say it.</param>
/// <param name="Members">The goods of a theme, or the narrower kinds of a kind.</param>
/// <param name="Traps">Phrases that hold one of its names and mean something else.</param>
internal sealed record Entry(Phrase[] Names, Phrase[] Members, Phrase[] Traps);

/// <summary>What we know of the world: which goods go with an interest, and which things are kinds of another.</summary>
internal sealed class Thesaurus
{
    private readonly ILookup<string, Entry> entries;

    private Thesaurus(string fileName)
    {
        var read = DataFiles.Lines(fileName).GroupBy(line => DataFiles.Items(line.Left)[0].TrimStart('?')).Select(Read).ToList();
        entries = read.SelectMany(item => item.Keys.Select(key => (key, item.Entry))).ToLookup(item => item.key, item => item.Entry);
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
        phrases.Select(phrase => entries[phrase.Key].ToArray()).FirstOrDefault(found => found.Length > 0) ?? [];

    /// <summary>An entry's members, and theirs: jewellery takes in necklaces, and so pendants.</summary>
    public IEnumerable<Phrase> Below(Entry entry) =>
        entry.Members.Concat(entry.Members.SelectMany(member => entries[member.Key]).SelectMany(child => child.Names.Concat(child.Members)));

    private static (string[] Keys, Entry Entry) Read(IEnumerable<(string Language, string Left, string Right)> lines)
    {
        // In other languages the first name only points to the English line.
        var names = lines.SelectMany(line =>
            DataFiles.Items(line.Left).Skip(line.Language == "en" ? 0 : 1).Select(name => new Phrase(name, line.Language))).ToList();
        var members = lines.SelectMany(line => DataFiles.Items(line.Right).Select(member => new Phrase(member, line.Language)))
            .ToLookup(member => member.Text[0] == '!');
        return ([.. names.Select(name => name.Key).Distinct()],
            new Entry([.. names.Where(name => name.Text[0] != '?')], [.. members[false]], [.. members[true]]));
    }
}
