namespace GiftChat.Pipeline.Storage;

/// <summary>Where this server keeps its files: the SQLite store, and caches that can be rebuilt.</summary>
internal sealed class DataFolder(string path)
{
    public string Root { get; } = Directory.CreateDirectory(path).FullName;

    public string PathOf(string fileName) => Path.Combine(Root, fileName);
}
