using System.Diagnostics;
using GiftChat.Testing;

namespace GiftChat.Bench;

/// <summary>One shopper at a time on the real catalogue, and the time that a restart takes.</summary>
internal static class Latency
{
    public static async Task RunAsync(Shops shops, BenchOptions options)
    {
        var shop = await shops.RealAsync();
        using var server = await RestartAsync(shop);
        await MeasureAsync(server, shop, options, p95Target: 25);
    }

    /// <summary>Starts a server on a folder that is already indexed, and times it up to the cards of a first message.</summary>
    public static async Task<GiftChatProcess> RestartAsync(BenchShop shop)
    {
        var clock = Stopwatch.StartNew();
        var server = await shop.StartAsync();
        try
        {
            using var http = Chat.ClientFor(server.Address);
            await new Chat(http).SayAsync(new("gift for my mum, she loves gardening"));
            Report.Figure($"Restart to first answer, {shop.Products.Count:N0} products", clock.Elapsed.TotalSeconds, "s", atMost: 3);
            await BenchShop.MeaningSettledAsync(server);
            Report.Figure("  and to search by meaning", clock.Elapsed.TotalSeconds, "s");
            return server;
        }
        catch
        {
            server.Dispose();
            throw;
        }
    }

    /// <summary>Returns the mean time of a whole turn.</summary>
    public static async Task<double> MeasureAsync(GiftChatProcess server, BenchShop shop, BenchOptions options, double? p95Target)
    {
        // Other messages than the measured ones let the runtime compile its hot code, without filling the caches for them.
        using var http = Chat.ClientFor(server.Address);
        await Chat.InTurnAsync(http, new Messages(shop.Products, seed: 1), options.Amount(500));
        var timings = await Chat.InTurnAsync(http, new Messages(shop.Products, seed: 2), options.Amount(1000));

        Report.Figure($"Message in to cards out, {shop.Products.Count:N0} products, median", timings.Select(turn => turn.ToCards).Median(), "ms");
        Report.Figure("  p95", timings.Select(turn => turn.ToCards).Percentile(0.95), "ms", atMost: p95Target);
        Report.Figure("  whole turn, stored, mean", timings.Average(turn => turn.ToEnd), "ms");
        Report.Figure($"  turns with cards, of {timings.Count:N0}", 100.0 * timings.Count(turn => turn.FirstProductId is not null) / timings.Count, "%");
        CompareWithPlainFts(shop, timings.FindAll(turn => turn.Message.Keywords != ""));
        return timings.Average(turn => turn.ToEnd);
    }

    private static void CompareWithPlainFts(BenchShop shop, List<Timing> searches)
    {
        using var plain = new PlainFts(shop.Products);
        var baseline = searches.ConvertAll(turn =>
        {
            var started = Stopwatch.GetTimestamp();
            plain.Search(turn.Message.Keywords, 3);
            return Stopwatch.GetElapsedTime(started).TotalMilliseconds;
        });
        Report.Figure("  our four search steps, median", searches.Select(turn => turn.InSearch).Median(), "ms");
        Report.Figure("  our four search steps, p95", searches.Select(turn => turn.InSearch).Percentile(0.95), "ms");
        Report.Figure("  one plain FTS5 query for the same words, median", baseline.Median(), "ms");
        Report.Figure("  one plain FTS5 query for the same words, p95", baseline.Percentile(0.95), "ms");
    }
}
