namespace GiftChat.Pipeline.Storage;

/// <summary>
/// An SQLite store is meant for one server, but a restart may overlap with it. Each holds a locked file,
/// so that a new server can tell the turns of a killed one from those of one that is still finishing.
/// </summary>
internal sealed class SqlitePeers(DataFolder data) : Peers
{
    private FileStream? presence;

    public override TimeSpan Grace => TimeSpan.Zero;

    public override Task JoinAsync()
    {
        Serving();
        presence = FileLock.TryTake(data.PathOf($"server-{Self}.lock"), FileOptions.DeleteOnClose);
        return Task.CompletedTask;
    }

    public override Task<bool> IsAliveAsync(string server) => Task.FromResult(Serving().Contains(server));

    public override Task<bool> AnyAliveAsync() => Task.FromResult(Serving().Count > 0);

    /// <summary>SQLite carries no messages.</summary>
    public override void Tell(News news, string turnId)
    {
    }

    public override ValueTask DisposeAsync() => presence?.DisposeAsync() ?? ValueTask.CompletedTask;

    /// <summary>The ids of the live servers. Looking clears away the files of dead ones.</summary>
    private List<string> Serving() =>
        [.. Directory.GetFiles(data.Root, "server-*.lock").Where(IsHeld).Select(file => Path.GetFileNameWithoutExtension(file)["server-".Length..])];

    private static bool IsHeld(string file)
    {
        using var taken = FileLock.TryTake(file, FileOptions.DeleteOnClose);
        return taken is null;
    }
}
