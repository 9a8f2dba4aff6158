using System.Diagnostics;

namespace GiftChat.EndToEndTests;

public class OldBrowserTests(Stage stage) : BrowserTest(stage)
{
    [Theory]
    [InlineData("delete window.EventSource")]
    [InlineData("window.EventSource = function () { throw new Error('unsupported'); }")]
    [InlineData("window.EventSource = class extends EventTarget { close() {} }")]
    [InlineData("delete Object.fromEntries")]
    public async Task A_missing_or_broken_feature_leaves_a_chat_that_works(string handicap)
    {
        var chat = await VisitorAsync();
        await chat.Page.AddInitScriptAsync(handicap);

        await ExpectTwoTurnsAsync(chat);
    }

    [Theory]
    [InlineData("htmx.js")]
    [InlineData("chat.js")]
    public async Task A_script_that_fails_to_load_leaves_forms_that_work(string script)
    {
        var chat = await VisitorAsync();
        await chat.Page.RouteAsync($"**/{script}*", route => route.AbortAsync());

        await ExpectTwoTurnsAsync(chat);
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task Without_cookies_the_page_says_why_it_cannot_work_and_keeps_the_text(bool script)
    {
        var chat = await OpenAsync(script);
        await chat.Page.Context.ClearCookiesAsync();

        await chat.SendAsync(Gardening);

        await Expect(chat.Problem).ToContainTextAsync("needs cookies");
        await Expect(chat.Box).ToHaveValueAsync(Gardening);
    }

    [Fact]
    public async Task The_layout_holds_without_custom_properties()
    {
        const string Looks = "() => [...document.querySelectorAll('body *')].map(e => [e.offsetTop, e.offsetWidth, getComputedStyle(e).color, getComputedStyle(e).backgroundColor].join())";
        var chat = await WithCardsAsync(script: false);
        var modern = await chat.Page.EvaluateAsync<string[]>(Looks);
        await chat.Page.RouteAsync("**/c/*", async route =>
        {
            var html = await (await route.FetchAsync()).TextAsync();
            Assert.DoesNotMatch(@"display:\s*grid|[;{]gap:", html);
            await route.FulfillAsync(new() { ContentType = "text/html; charset=utf-8", Body = html.Replace("var(--", "unknown(--") });
        });

        await chat.Page.ReloadAsync();

        Assert.Equal(modern, await chat.Page.EvaluateAsync<string[]>(Looks));
    }

    [Fact]
    public async Task Pictures_are_lazy_and_sized_give_way_when_missing_and_are_left_out_to_save_data()
    {
        var chat = await WithCardsAsync();
        await Expect(chat.Cards.Locator("img[loading=lazy][width][height]")).ToHaveCountAsync(3);

        await chat.Page.RouteAsync("**/*.svg*", route => route.FulfillAsync(new() { Status = 404 }));
        await chat.Page.ReloadAsync();
        await Expect(chat.Cards.First.Locator("img")).ToHaveCountAsync(0);
        await Expect(chat.Cards.First.Locator(".picture")).ToBeVisibleAsync();

        var frugal = await OpenAsync(adjust: options => options.ExtraHTTPHeaders = [new("Save-Data", "on")]);
        await frugal.SayAsync(Gardening);
        await Expect(frugal.Cards).ToHaveCountAsync(3);
        await Expect(frugal.Page.Locator("img")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task The_main_journey_works_in_Lynx()
    {
        var lynx = Installed.Find("lynx", []);
        Assert.SkipWhen(lynx is null, "Lynx is not installed.");
        using var folder = new TempFolder();
        static IEnumerable<string> Typed(string text) => text.Select(letter => letter == ' ' ? "<space>" : $"{letter}");
        static IEnumerable<string> Find(string text) => ["/", .. Typed(text), "^J"];
        string[] keys =
        [
            "End", "Up Arrow", .. Typed("mum loves gardening"), "<tab>", "^J",
            .. Find("Show more"), "^J",
            "p", "^J", "^U", .. Typed("page.txt"), "^J", "Q",
        ];
        var script = folder.Write("keys", string.Concat(keys.Select(key => $"key {key}\n")));
        var start = new ProcessStartInfo(lynx!, ["-accept_all_cookies", "-nopause", "-term=vt100", "-display_charset=utf-8", $"-cmd_script={script}", $"{Stage.BuiltIn.Address}"])
        {
            WorkingDirectory = folder.Path,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment = { ["HOME"] = folder.Path, ["no_proxy"] = "*", ["LINES"] = "300", ["COLUMNS"] = "120" },
        };

        using var process = Process.Start(start)!;
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        using var killer = deadline.Token.Register(process.Kill);
        var screen = await process.StandardOutput.ReadToEndAsync();

        Assert.True(File.Exists(Path.Combine(folder.Path, "page.txt")), screen);
        var page = await File.ReadAllTextAsync(Path.Combine(folder.Path, "page.txt"));
        Assert.Contains("You said: mum loves gardening", page);
        Assert.Contains("You chose: Show more", page);
        Assert.Equal(6, Regex.Count(page, @"Not\s+this\s+one"));
    }

    private static async Task ExpectTwoTurnsAsync(ChatPage chat)
    {
        await chat.Page.GotoAsync("./");
        await chat.SayAsync(Gardening);
        await chat.PressAsync(chat.Button("Show more"));
        await Expect(chat.Page.Locator("[data-product-id]")).ToHaveCountAsync(6);
    }
}
