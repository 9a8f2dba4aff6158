using System.Collections.Concurrent;
using System.Diagnostics;
using Dapper;
using Microsoft.Data.Sqlite;

namespace GiftChat.Bench;

/// <summary>Many shoppers who each send the next message as soon as the last is answered. The server is then killed, and its store counted.</summary>
internal static class Throughput
{
    private const int Shoppers = 16;

    public static async Task RunAsync(Shops shops, BenchOptions options)
    {
        var shop = await shops.RealAsync();
        using var server = await shop.ServeAsync();
        using var http = Chat.ClientFor(server.Address);
        var before = EndedTurns(shop);
        var warmUp = await LoadAsync(http, shop, TimeSpan.FromSeconds(options.Amount(10)), seed: 100);
        var (timings, errors, elapsed) = await LoadAsync(http, shop, TimeSpan.FromSeconds(options.Amount(20)), seed: 200);
        server.Kill();

        Report.Figure($"Turns a second, {Shoppers} shoppers for {elapsed.TotalSeconds:N0} s", timings.Count / elapsed.TotalSeconds, "", atLeast: 200);
        Report.Figure("  message in to cards out under that load, p95", timings.Select(turn => turn.ToCards).Percentile(0.95), "ms");
        Report.Figure("  errors", errors + warmUp.Errors, "", atMost: 0);
        Report.Figure("  answered turns missing from the store after a kill",
            Math.Max(0, warmUp.Timings.Count + timings.Count - (EndedTurns(shop) - before)), "", atMost: 0);
    }

    private static async Task<(ConcurrentBag<Timing> Timings, int Errors, TimeSpan Elapsed)> LoadAsync(
        HttpClient http, BenchShop shop, TimeSpan duration, int seed)
    {
        var timings = new ConcurrentBag<Timing>();
        var errors = 0;
        var clock = Stopwatch.StartNew();
        await Task.WhenAll(Enumerable.Range(seed, Shoppers).Select(async shopper =>
        {
            var messages = new Messages(shop.Products, shopper);
            while (clock.Elapsed < duration)
            {
                try
                {
                    (await Chat.InTurnAsync(http, messages, turns: 1)).ForEach(timings.Add);
                }
                catch (Exception error) when (error is HttpRequestException or IOException)
                {
                    Interlocked.Increment(ref errors);
                }
            }
        }));
        return (timings, errors, clock.Elapsed);
    }

    private static long EndedTurns(BenchShop shop)
    {
        using var store = new SqliteConnection(
            new SqliteConnectionStringBuilder { DataSource = Path.Combine(shop.DataFolder, "giftchat.db"), Pooling = false }.ToString());
        return store.ExecuteScalar<long>("SELECT count(*) FROM turns WHERE running_on IS NULL");
    }
}
