using GiftChat.Pipeline.Storage;

namespace GiftChat.Pipeline.Catalog;

/// <summary>Files on their way into the catalogue. An export may hold costs and drafts, so none is kept for long.</summary>
internal sealed class Uploads(DataFolder data, TimeProvider time)
{
    public const long MostBytes = 1024 * 1024 * 1024;

    public static readonly TimeSpan Lifetime = TimeSpan.FromHours(1);

    private readonly string folder = data.PathOf("uploads");

    public async Task<Guid> SaveAsync(Stream content, CancellationToken cancellation)
    {
        var id = Guid.NewGuid();
        Directory.CreateDirectory(folder);
        try
        {
            await using var file = File.Create(PathOf(id));
            var buffer = new byte[1 << 16];
            for (int read; (read = await content.ReadAsync(buffer, cancellation)) > 0;)
            {
                await (file.Position + read <= MostBytes
                    ? file.WriteAsync(buffer.AsMemory(0, read), cancellation)
                    : throw new ClearException("The file is over the size limit of 1 GB. Gzip it, or use giftchat import."));
            }

            return id;
        }
        catch
        {
            Delete(id);
            throw;
        }
    }

    public string PathOf(Guid id) => Path.Combine(folder, id.ToString("N"));

    public bool Has(Guid id) => File.Exists(PathOf(id));

    public void Delete(Guid id)
    {
        if (Has(id))
        {
            File.Delete(PathOf(id));
        }
    }

    public void Sweep()
    {
        foreach (var file in Directory.Exists(folder) ? new DirectoryInfo(folder).GetFiles() : [])
        {
            if (file.LastWriteTimeUtc < time.GetUtcNow() - Lifetime)
            {
                file.Delete();
            }
        }
    }
}
