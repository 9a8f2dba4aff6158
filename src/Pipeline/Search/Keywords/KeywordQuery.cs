using GiftChat.Pipeline.Search.Text;

namespace GiftChat.Pipeline.Search.Keywords;

/// <summary>Writes FTS5 queries, with null for one that can match nothing. A word holds only letters and digits, so quoting makes it safe.</summary>
internal sealed class KeywordQuery(KeywordIndex index)
{
    private static readonly List<string> NoForms = [];

    private readonly Dictionary<(string Word, bool AsHead), List<string>> forms = [];

    public static string? Any(params IEnumerable<string?> queries) =>
        string.Join(" OR ", queries.OfType<string>().Distinct()) is { Length: > 0 } any ? $"({any})" : null;

    public static string? All(params string?[] queries) => queries.Length == 0 || queries.Contains(null) ? null : $"({string.Join(" AND ", queries)})";

    public static string? In(string columns, string? query) => query is null ? null : $"({{{columns}}}: {query})";

    public static string? Without(string? query, string? unwanted) => query is null || unwanted is null ? query : $"({query} NOT {unwanted})";

    /// <summary>Any of the phrases, with its words in order.</summary>
    public string? Mention(params IEnumerable<Phrase> phrases) => Any(phrases.Select(phrase =>
        Any(English(phrase, phrase.Key), All([.. phrase.Parts.Select(word => Estonian(phrase, word, asHead: false))]))));

    /// <summary>A product that is one of these things, by the words of <paramref name="headColumn"/>.</summary>
    public string? Thing(string headColumn, params IEnumerable<Phrase> phrases) => Any(phrases.Select(phrase =>
    {
        var head = In(headColumn, Any(English(phrase, phrase.Stems[^1]), Estonian(phrase, phrase.Parts[^1], asHead: true)));
        return phrase.Parts.Length == 1 ? head : All(head, In($"{Columns.Name} {Columns.Category}", Mention(phrase)));
    }));

    /// <summary>The catalogue's Estonian words that stand for a word of this phrase.</summary>
    public List<string> FormsOf(Phrase phrase, string word, bool asHead)
    {
        if (index.Estonian.IsEmpty || (phrase.Language == "en" && !index.IsEstonian))
        {
            return NoForms;
        }

        return forms.TryGetValue((word, asHead), out var known) ? known : forms[(word, asHead)] = index.Estonian.FormsOf(word, asHead);
    }

    private static string? English(Phrase phrase, string stems) => phrase.Language == "et" ? null : $"\"{stems}\"";

    private string? Estonian(Phrase phrase, string word, bool asHead) =>
        Any(FormsOf(phrase, word, asHead).Select(form => $"\"{EstonianWords.Marker}{form}\""));
}
