using GiftChat.Pipeline;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Catalog.Importing;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Search.Meaning;
using GiftChat.Testing;

namespace GiftChat.Bench;

/// <summary>A catalogue file, its products, and the data folder that it is served from.</summary>
internal sealed record BenchShop(string File, List<Product> Products, string DataFolder)
{
    public string VectorFile => Path.Combine(Directory.CreateDirectory(Path.Combine(DataFolder, SearchIndexer.FolderName)).FullName, VectorCache.FileName);

    public static BenchShop Read(string file, string dataFolder) =>
        new(file, [.. new CatalogReading([ImportSource.At(file)], new ImportOptions(), DateTimeOffset.UtcNow).Products()], dataFolder);

    /// <summary>Runs <c>giftchat import</c>.</summary>
    public async Task ImportAsync(bool withEmbeddings)
    {
        using var import = new GiftChatProcess(["import", File, "--data", DataFolder], new() { ["Search:Embeddings"] = $"{withEmbeddings}" });
        await import.Process.WaitForExitAsync();
        if (import.Process.ExitCode != 0)
        {
            throw new ClearException(import.Errors);
        }
    }

    /// <summary>Starts a server with the product's own defaults, less the rate limits.</summary>
    public Task<GiftChatProcess> StartAsync(Dictionary<string, string>? settings = null) =>
        GiftChatProcess.ServeAsync(DataFolder, new(settings ?? []) { ["Search:Embeddings"] = "true" });

    /// <summary>Starts a server and waits until it searches by meaning too, or says that it will not.</summary>
    public async Task<GiftChatProcess> ServeAsync(Dictionary<string, string>? settings = null)
    {
        var server = await StartAsync(settings);
        try
        {
            await MeaningSettledAsync(server);
            return server;
        }
        catch
        {
            server.Dispose();
            throw;
        }
    }

    public static async Task MeaningSettledAsync(GiftChatProcess server)
    {
        await Eventually.TrueAsync(() =>
            Task.FromResult(server.Output.Contains("Search by meaning is", StringComparison.Ordinal)), TimeSpan.FromMinutes(3));
        if (!server.Output.Contains("Search by meaning is ready", StringComparison.Ordinal))
        {
            Console.WriteLine("  This server searches by keywords alone.");
        }
    }
}

/// <summary>Makes the benchmark's shops in a temporary folder.</summary>
internal sealed class Shops(BenchOptions options) : IDisposable
{
    private readonly TempFolder folder = new();
    private BenchShop? real;

    /// <summary>The real catalogue, imported and embedded once.</summary>
    public async Task<BenchShop> RealAsync()
    {
        if (real is null)
        {
            var file = options.Catalog ?? folder.Write("sample.csv", EmbeddedFiles.ReadText("samples/shop.csv"));
            real = BenchShop.Read(file, Path.Combine(folder.Path, "real"));
            await real.ImportAsync(withEmbeddings: true);
        }

        return real;
    }

    /// <summary>A larger catalogue made from the real one, with its vectors cached. It is not imported yet.</summary>
    public async Task<BenchShop> SyntheticAsync(int size) =>
        SyntheticCatalog.Make(await RealAsync(), size, Path.Combine(folder.Path, $"{size}.csv"), Path.Combine(folder.Path, $"{size}"));

    public void Dispose() => folder.Dispose();
}
