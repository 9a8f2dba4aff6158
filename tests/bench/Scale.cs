using System.Diagnostics;
using GiftChat.Testing;

namespace GiftChat.Bench;

/// <summary>A large catalogue against one a tenth of its size: import, restart, turn time and memory.</summary>
internal static class Scale
{
    public static async Task RunAsync(Shops shops, BenchOptions options)
    {
        var small = await shops.SyntheticAsync(options.LargeSize / 10);
        await small.ImportAsync(withEmbeddings: false);
        double smallTurn;
        using (var smallServer = await small.ServeAsync())
        {
            smallTurn = await Latency.MeasureAsync(smallServer, small, options, p95Target: null);
        }

        var large = await shops.SyntheticAsync(options.LargeSize);
        await TimeImportAsync(large);
        using var server = await Latency.RestartAsync(large);
        var largeTurn = await Latency.MeasureAsync(server, large, options, p95Target: 60);
        Report.Figure("Ten times the products, mean turn time", largeTurn / smallTurn, "times", atMost: 2.5);
        Report.Figure("Resident memory after those turns", server.Megabytes(), "MB", atMost: 500);
        Report.Figure("  at its peak", server.Process.PeakWorkingSet64 / 1e6, "MB");
    }

    public static double Megabytes(this GiftChatProcess server)
    {
        server.Process.Refresh();
        return server.Process.WorkingSet64 / 1e6;
    }

    // From starting the command until a server that was already running recommends one of the new products.
    private static async Task TimeImportAsync(BenchShop shop)
    {
        using var server = await GiftChatProcess.ServeAsync(shop.DataFolder);
        using var http = Chat.ClientFor(server.Address);
        var clock = Stopwatch.StartNew();
        var import = shop.ImportAsync(withEmbeddings: false);
        while ((await new Chat(http).SayAsync(new("what are your bestsellers")))
            .FirstProductId?.StartsWith(SyntheticCatalog.IdPrefix, StringComparison.Ordinal) != true
            && !import.IsFaulted && clock.Elapsed < TimeSpan.FromMinutes(5))
        {
            await Task.Delay(250);
        }

        var searchable = clock.Elapsed;
        await import;
        Report.Figure($"Import to keyword-searchable, {shop.Products.Count:N0} products", searchable.TotalSeconds, "s", atMost: 20);
    }
}
