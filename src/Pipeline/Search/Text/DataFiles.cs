namespace GiftChat.Pipeline.Search.Text;

/// <summary>Reads the files of <c>Search/Data</c>. Each language has a folder; a line is <c>left: right</c>, and <c>#</c> starts a comment.</summary>
internal static class DataFiles
{
    public static IEnumerable<(string Language, string Left, string Right)> Lines(string fileName) =>
        from path in EmbeddedFiles.Under("Search/Data")
        where path.EndsWith("/" + fileName, StringComparison.Ordinal)
        from line in EmbeddedFiles.ReadText(path).Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        where line[0] != '#'
        let halves = line.Split(':', 2, StringSplitOptions.TrimEntries)
        select (path.Split('/')[^2], halves[0], halves[1]);

    public static string[] Items(string list) => list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}
