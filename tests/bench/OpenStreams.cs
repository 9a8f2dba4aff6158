using System.Collections.Concurrent;
using System.Diagnostics;
using GiftChat.Testing;

namespace GiftChat.Bench;

/// <summary>Shoppers who each keep a stream open against a slow model, and start another turn whenever theirs ends.</summary>
internal sealed class OpenStreams
{
    private const int Streams = 2000, TokenDelayMs = 1500;

    // A minute's worth, in sentences short enough that none outlasts the inactivity time-out, as a long product name could.
    private const string Prose = "I had a good look for you. Here is what I found. Take your time with it. Tell me what you think. "
        + "I can always look again. Tell me if you would like something different. I am happy to help.";

    private static readonly TimeSpan RampUp = TimeSpan.FromSeconds(20);

    private readonly ConcurrentDictionary<string, int> failures = [];
    private int open, finished;

    public static async Task RunAsync(Shops shops, BenchOptions options)
    {
        var shop = await shops.RealAsync();
        await using var model = await ScriptedModel.StartAsync();
        model.Enqueue(new Script(Prose) { TokenDelayMs = TokenDelayMs }, ModelJob.Write, times: int.MaxValue);
        using var server = await shop.ServeAsync(model.Settings);
        using var http = Chat.ClientFor(server.Address);
        using var stop = new CancellationTokenSource();
        var load = new OpenStreams();
        var shoppers = Enumerable.Range(0, Streams)
            .Select(number => load.ShopAsync(http, new Messages(shop.Products, number), RampUp * number / Streams, stop.Token)).ToList();

        // A slow machine needs longer than the ramp to take them all in; the figures then show how far it got.
        for (var waited = Stopwatch.StartNew(); Volatile.Read(ref load.open) < Streams && waited.Elapsed < 3 * RampUp;)
        {
            await Task.Delay(100);
        }

        var samples = new List<(double Open, double Megabytes)>();
        for (var second = 0; second < (options.Soak ? 600 : options.Amount(60)); second++)
        {
            await Task.Delay(TimeSpan.FromSeconds(1));
            samples.Add((Volatile.Read(ref load.open), server.Megabytes()));
        }

        await stop.CancelAsync();
        await Task.WhenAll(shoppers);

        // Memory is flat when the last third is like the middle one; the first third is the heap finding its size.
        var thirds = samples.Chunk((samples.Count + 2) / 3).Select(third => third.Average(sample => sample.Megabytes)).ToList();
        Report.Figure($"Streams open at once, most over {samples.Count} s", samples.Max(sample => sample.Open), "", atLeast: Streams);
        Report.Figure("  median", samples.Select(sample => sample.Open).Median(), "");
        Report.Figure("  turns finished", load.finished, "");
        Report.Figure("  errors", load.failures.Values.Sum(), "", atMost: 0);
        foreach (var (cause, count) in load.failures.OrderByDescending(failure => failure.Value).Take(5))
        {
            Report.Figure($"    {cause}", count, "");
        }

        foreach (var line in server.Output.Split('\n').Where(line => line.Contains("\"level\":\"error\"", StringComparison.Ordinal)).Take(3))
        {
            Console.WriteLine($"    The server logged: {line}");
        }

        Report.Figure("  resident memory, mean of the first third", thirds[0], "MB");
        Report.Figure("  of the middle third", thirds[1], "MB");
        Report.Figure("  of the last third", thirds[2], "MB");
    }

    private async Task ShopAsync(HttpClient http, Messages messages, TimeSpan delay, CancellationToken stop)
    {
        await Task.Delay(delay, CancellationToken.None);
        while (!stop.IsCancellationRequested)
        {
            var opened = 0;
            try
            {
                await new Chat(http).SayAsync(messages.Opening(), () => Interlocked.Add(ref open, opened = 1), stop);
                Interlocked.Increment(ref finished);
            }
            catch (Exception error) when (error is HttpRequestException or IOException or OperationCanceledException)
            {
                if (!stop.IsCancellationRequested)
                {
                    failures.AddOrUpdate(error.Message, 1, (_, count) => count + 1);
                }

                await Task.Delay(100, CancellationToken.None);
            }
            finally
            {
                Interlocked.Add(ref open, -opened);
            }
        }
    }
}
