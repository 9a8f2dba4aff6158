using System.Buffers;

namespace GiftChat.Pipeline.Search.Text;

/// <summary>A named list of <c>labels.txt</c>, in every language at once. The English file explains the notation.</summary>
internal sealed class WordList
{
    private static readonly ILookup<string, (string Language, string Entry)> Lists = DataFiles.Lines("labels.txt")
        .SelectMany(line => DataFiles.Items(line.Right).Select(entry => (line.Left, Item: (line.Language, entry))))
        .ToLookup(line => line.Left, line => line.Item);

    private readonly SearchValues<string> entries;
    private readonly string[] exceptions;

    public WordList(string name)
    {
        var forms = Lists[name].ToLookup(item => item.Entry[0] == '!', item => Forms(item.Language, item.Entry.TrimStart('!')));
        entries = SearchValues.Create([.. forms[false].SelectMany(form => form)], StringComparison.Ordinal);
        exceptions = [.. forms[true].SelectMany(form => form)];
    }

    /// <summary>A list of single words, as a set.</summary>
    public static HashSet<string> Set(string name) => [.. Lists[name].Select(item => item.Entry)];

    /// <param name="spaced">From <see cref="Words.Spaced"/>.</param>
    public bool IsIn(string spaced) => spaced.AsSpan().ContainsAny(entries)
        && exceptions.Aggregate(spaced, (text, exception) => text.Replace(exception, " - ", StringComparison.Ordinal)).AsSpan().ContainsAny(entries);

    private static string[] Forms(string language, string entry)
    {
        var form = $" {entry} ".Replace(" *", "", StringComparison.Ordinal).Replace("* ", "", StringComparison.Ordinal);
        return language == "en" && form[^1] == ' ' ? [form, form[..^1] + (entry[^1] is 's' or 'x' or 'h' ? "es " : "s ")] : [form];
    }
}
