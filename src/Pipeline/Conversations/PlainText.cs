namespace GiftChat.Pipeline.Conversations;

/// <summary>Makes typed text fit to keep: no control characters, and one kind of line break.</summary>
internal static class PlainText
{
    public static string Clean(string? text) => string.Concat((text ?? "").ReplaceLineEndings("\n").EnumerateRunes()
        .Where(rune => rune.Value is '\n' or '\t' || !System.Text.Rune.IsControl(rune))).Trim();

    public static string OneLine(string? text) => string.Join(' ', Clean(text).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>One line of at most <paramref name="length"/> characters, cut at a word where there is one.</summary>
    public static string Shorten(string? text, int length)
    {
        var line = OneLine(text);
        if (line.Length <= length)
        {
            return line;
        }

        var space = line.LastIndexOf(' ', length - 1);
        var end = space > length / 2 ? space : length - (char.IsLowSurrogate(line[length - 1]) ? 2 : 1);
        return line[..end] + "…";
    }
}
