using GiftChat.Testing;
using Microsoft.Playwright;

namespace GiftChat.Bench;

/// <summary>The page in Chromium at 400 kbit/s, 400 ms latency and a CPU slowed six times.</summary>
internal static class SlowPhone
{
    private const int LongTaskMs = 50;

    // A task belongs to "streaming" when it begins after the first text; sending and laying out the cards are timed apart.
    private const string Watch = """
        window.shift = 0; window.tasks = [];
        new PerformanceObserver(list => list.getEntries().forEach(entry => shift += entry.hadRecentInput ? 0 : entry.value)).observe({ type: 'layout-shift' });
        new PerformanceObserver(list => tasks.push(...list.getEntries())).observe({ type: 'longtask' });
        window.turn = text => new Promise(done => {
          const began = performance.now(), marks = {};
          shift = 0; tasks = [];
          message.value = text; send.click();
          const before = thread.lastElementChild;
          (function frame() {
            const latest = thread.lastElementChild;
            if (latest === before) return requestAnimationFrame(frame);
            if (latest.querySelector('[data-product-id]')) marks.cards ??= performance.now();
            if (latest.querySelector('[id^=open-]')) marks.text ??= performance.now();
            if (thread.dataset.status === 'streaming') return requestAnimationFrame(frame);
            const ended = performance.now();
            setTimeout(() => done([(marks.cards ?? ended) - began, shift, Math.max(0, ...tasks.map(task => task.duration)),
              Math.max(0, ...tasks.filter(task => task.startTime > marks.text + 200 && task.startTime + task.duration < ended - 200).map(task => task.duration))]), 500);
          })();
        });
        """;

    public static async Task RunAsync(Shops shops, BenchOptions options)
    {
        var shop = await shops.RealAsync();
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Installed.Chromium, Args = Installed.QuietChromium });
        await LongConversationAsync(browser, shop, options);

        await using var model = await ScriptedModel.StartAsync();
        model.Enqueue(Scripts.ByName["long"] with { TokenDelayMs = 15 }, times: int.MaxValue);
        using var server = await shop.ServeAsync(model.Settings);
        var (page, slow) = await OpenAsync(browser, server.Address);
        await slow(true);
        var streamed = await TurnAsync(page, "gift for my mum, she loves gardening");
        Report.Figure("A model's long answer: layout shift over the turn", streamed.Shift, "", atMost: 0.05);
        Report.Figure($"  longest task while text streams (0: none over {LongTaskMs})", streamed.LongestWhileStreaming, "ms", atMost: LongTaskMs);
        Report.Figure("  longest task of the turn", streamed.Longest, "ms");
    }

    private static async Task LongConversationAsync(IBrowser browser, BenchShop shop, BenchOptions options)
    {
        using var server = await shop.ServeAsync();
        var (page, slow) = await OpenAsync(browser, server.Address);
        string[] compared = ["mum loves gardening", "coffee for my dad", "candles for my sister", "books for my uncle", "jigsaws for my niece"];
        async Task<List<Measured>> MeasureAsync()
        {
            await slow(true);
            var turns = await compared.ToAsyncEnumerable().Select(async (string text, CancellationToken _) => await TurnAsync(page, text)).ToListAsync();
            await slow(false);
            return turns;
        }

        await TurnAsync(page, "tea for grandma");
        var early = await MeasureAsync();
        var messages = new Messages(shop.Products, seed: 4);
        var between = options.Amount(189);
        for (var turn = 0; turn < between; turn++)
        {
            await page.EvaluateAsync("text => { message.value = text; send.click(); }", messages.Opening().Text);
            await page.Locator("[data-status=idle]").WaitForAsync();
        }

        var late = await MeasureAsync();
        Report.Figure("Send to cards, turns 2 to 6, median", early.Select(turn => turn.ToCards).Median(), "ms");
        Report.Figure($"Send to cards, turns {between + 7} to {between + 11} of the same page, median", late.Select(turn => turn.ToCards).Median(), "ms");
        Report.Figure("Layout shift over a turn, the worst of those ten", early.Concat(late).Max(turn => turn.Shift), "", atMost: 0.05);
    }

    private static async Task<(IPage Page, Func<bool, Task> Slow)> OpenAsync(IBrowser browser, Uri address)
    {
        var context = await browser.NewContextAsync(new() { ViewportSize = new() { Width = 360, Height = 640 } });
        await context.RouteAsync(new System.Text.RegularExpressions.Regex(@"^https?://(?!127\.0\.0\.1:)"), route => route.AbortAsync());
        var page = await context.NewPageAsync();
        await page.AddInitScriptAsync(Watch);
        await page.GotoAsync(address.ToString());
        var devTools = await context.NewCDPSessionAsync(page);
        await devTools.SendAsync("Network.enable");
        return (page, SlowAsync);

        async Task SlowAsync(bool isSlow)
        {
            var bytesPerSecond = isSlow ? 400_000 / 8 : -1;
            await devTools.SendAsync("Emulation.setCPUThrottlingRate", new() { ["rate"] = isSlow ? 6 : 1 });
            await devTools.SendAsync("Network.emulateNetworkConditions", new()
            {
                ["offline"] = false,
                ["latency"] = isSlow ? 400 : 0,
                ["downloadThroughput"] = bytesPerSecond,
                ["uploadThroughput"] = bytesPerSecond,
            });
        }
    }

    private static async Task<Measured> TurnAsync(IPage page, string text)
    {
        // A real key press, so that the shift of the send itself counts as the shopper's own.
        await page.Keyboard.PressAsync("Control+k");
        var figures = await page.EvaluateAsync<double[]>("turn", text);
        return new(figures[0], figures[1], figures[2], figures[3]);
    }

    private sealed record Measured(double ToCards, double Shift, double Longest, double LongestWhileStreaming);
}
