namespace GiftChat.Pipeline.Storage;

/// <summary>A lock between processes that the system lets go of when its holder dies, however it dies.</summary>
internal static class FileLock
{
    // What an open reports when another holds the file: EWOULDBLOCK on Linux and on macOS, a sharing violation on Windows.
    private static readonly int[] Held = [11, 35, unchecked((int)0x80070020)];

    public static FileStream? TryTake(string path, FileOptions options = FileOptions.None)
    {
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0, options);
        }
        catch (IOException error) when (Held.Contains(error.HResult))
        {
            return null;
        }
    }
}
