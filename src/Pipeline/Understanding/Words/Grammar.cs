namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>How a language bends its words, from its <c>grammar.txt</c>.</summary>
internal sealed class Grammar
{
    private const int ShortestStem = 2;

    private readonly ILookup<string, string> rules;
    private readonly Dictionary<string, string[]>.AlternateLookup<ReadOnlySpan<char>> replacements;
    private readonly int longestEnding;

    public Grammar(string language)
    {
        rules = WordFile.Lines(language, "grammar")
            .SelectMany(entry => WordFile.Phrases(entry.Line).Select(rule => (entry.Section, Rule: rule)))
            .ToLookup(entry => entry.Section, entry => entry.Rule);
        var endings = rules["endings"].Select(rule => rule.Split('>'))
            .GroupBy(rule => rule[0], rule => rule.ElementAtOrDefault(1) ?? "")
            .ToDictionary(group => group.Key, group => group.Distinct().ToArray());
        replacements = endings.GetAlternateLookup<ReadOnlySpan<char>>();
        longestEnding = endings.Keys.Max(ending => ending.Length);
        Letters = [.. rules["letters"].Select(letter => letter[0])];
    }

    /// <summary>Letters that give the language away.</summary>
    public char[] Letters { get; }

    /// <summary>Whether "poetry book" is written as one word.</summary>
    public bool JoinsCompounds => rules["features"].Contains("compounds");

    public List<string> Stems(string key)
    {
        var stems = new List<string>();
        for (var cut = key.Length - 1; cut >= Math.Max(ShortestStem, key.Length - longestEnding); cut--)
        {
            if (replacements.TryGetValue(key.AsSpan(cut), out var tails))
            {
                stems.AddRange(tails.Select(tail => string.Concat(key.AsSpan(0, cut), tail)));
            }
        }

        return stems;
    }

    public bool IsPlural(string key) => EndsAs("plural", key) && !rules["not-plural"].Any(ending => key.EndsWith(ending, StringComparison.Ordinal));

    /// <summary>The case that says "for" or "to" someone.</summary>
    public bool IsReceiving(string key) => EndsAs("receiving", key);

    /// <summary>The case that says "with" someone.</summary>
    public bool IsAccompanying(string key) => EndsAs("accompanying", key);

    public bool IsActivity(string key) => EndsAs("activity", key);

    /// <summary>Where there is no dictionary, an ending is all that tells a verb or an adverb from a noun.</summary>
    public bool IsNoNoun(string key) => EndsAs("no-noun", key);

    /// <summary>The stem that takes endings, for the words whose stem is regular.</summary>
    public string StemOf(string word) => Rewrite("stems", word);

    /// <summary>A stem as it begins a compound: "aianduse" gives "aiandussõber".</summary>
    public string CompoundStartOf(string stem) => Rewrite("compound-starts", stem);

    /// <summary>The word itself in a language whose labels stay singular.</summary>
    public string PluralOf(string word) => Rewrite("plurals", word);

    private string Rewrite(string section, string word) => rules[section].Select(rule => rule.Split('>'))
        .FirstOrDefault(rule => word.EndsWith(rule[0], StringComparison.Ordinal)) is { } rule ? word[..^rule[0].Length] + rule[1] : word;

    private bool EndsAs(string section, string key) =>
        rules[section].Any(ending => key.Length > ending.Length + 1 && key.EndsWith(ending, StringComparison.Ordinal));
}
