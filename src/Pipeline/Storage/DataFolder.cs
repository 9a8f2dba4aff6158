namespace GiftChat.Pipeline.Storage;

/// <summary>Where this server keeps its files: the SQLite store, and caches that can be rebuilt.</summary>
internal sealed class DataFolder(string path)
{
    public string Root { get; } = Directory.CreateDirectory(path).FullName;

    public string PathOf(string fileName) => Path.Combine(Root, fileName);

    /// <summary>The path of a file that is made now, if it is new, for this user alone: a store holds conversations and cookie keys.</summary>
    public string PrivateFile(string fileName)
    {
        var file = PathOf(fileName);
        if (!OperatingSystem.IsWindows() && !File.Exists(file))
        {
            File.Open(file, new FileStreamOptions
            {
                Mode = FileMode.OpenOrCreate,
                Access = FileAccess.Write,
                Share = FileShare.ReadWrite,
                UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite,
            }).Dispose();
        }

        return file;
    }
}
