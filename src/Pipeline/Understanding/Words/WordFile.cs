namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>The one format of the word files: <c>[section]</c> headings, each followed by its lines.</summary>
internal static class WordFile
{
    public const string Folder = "Understanding/Languages";

    /// <summary>The lines of every file of a language whose path starts with <paramref name="name"/>.</summary>
    public static IEnumerable<(string Section, string Line)> Lines(string language, string name) =>
        Lines(EmbeddedFiles.Under($"{Folder}/{language}").Where(path => path.StartsWith($"{Folder}/{language}/{name}", StringComparison.Ordinal)));

    public static IEnumerable<(string Section, string Line)> Lines(IEnumerable<string> paths) => paths.Select(EmbeddedFiles.ReadText).SelectMany(Lines);

    public static IEnumerable<(string Section, string Line)> Lines(string text)
    {
        var section = "";
        foreach (var line in Split(text, '\n').Where(line => line[0] != '#'))
        {
            var headingEnd = line[0] == '[' ? line.IndexOf(']') : -1;
            section = headingEnd < 0 ? section : line[1..headingEnd];
            if (headingEnd + 1 < line.Length)
            {
                yield return (section, line[(headingEnd + 1)..].Trim());
            }
        }
    }

    public static string[] Split(string text, char separator) => text.Split(separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The phrases of a comma-separated list, with each <c>(a|b|)</c> written out.</summary>
    public static IEnumerable<string> Phrases(string list) => Split(list, ',').SelectMany(Expand).Distinct();

    private static IEnumerable<string> Expand(string pattern)
    {
        var close = pattern.IndexOf(')');
        if (close < 0)
        {
            return [pattern.Trim()];
        }

        var open = pattern.LastIndexOf('(', close);
        return pattern[(open + 1)..close].Split('|').SelectMany(choice => Expand(pattern[..open] + choice + pattern[(close + 1)..]));
    }
}
