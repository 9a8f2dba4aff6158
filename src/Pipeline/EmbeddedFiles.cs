namespace GiftChat.Pipeline;

/// <summary>The data files compiled into this assembly, named by their path in the project.</summary>
internal static class EmbeddedFiles
{
    // A build on Windows names them with backslashes.
    private static readonly Dictionary<string, string> ResourceByPath = typeof(EmbeddedFiles).Assembly
        .GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    public static IEnumerable<string> Under(string folder) => ResourceByPath.Keys
        .Where(path => path.StartsWith(folder + "/", StringComparison.Ordinal)).Order(StringComparer.Ordinal);

    public static Stream Open(string path) => typeof(EmbeddedFiles).Assembly.GetManifestResourceStream(ResourceByPath[path])!;

    public static string ReadText(string path)
    {
        using var reader = new StreamReader(Open(path));
        return reader.ReadToEnd();
    }
}
