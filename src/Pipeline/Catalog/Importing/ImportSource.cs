namespace GiftChat.Pipeline.Catalog.Importing;

/// <summary>A file to import. It is opened once for each pass, so that no pass has to remember it.</summary>
/// <param name="Name">What the owner calls it.</param>
internal sealed record ImportSource(string Name, Func<Stream> Open)
{
    public static ImportSource At(string path, string? name = null) => new(name ?? path, () => File.Exists(path)
        ? File.OpenRead(path)
        : throw new ClearException(Directory.Exists(path) ? "This is a folder. Name the files in it." : "There is no such file."));
}
