using System.Collections.Concurrent;

namespace GiftChat.EndToEndTests;

/// <summary>A test with visitors of its own. A script error or a CSP violation fails it, and a failure leaves a trace in artifacts/traces.</summary>
public abstract class BrowserTest(Stage stage) : IAsyncLifetime
{
    protected const string Gardening = "gift for my mum, she loves gardening, under 20";

    /// <summary>The text of <see cref="MidAnswerAsync"/> once it is released, with nothing doubled or missing.</summary>
    protected const string WholeAnswer = "First comes this. Then comes that. Last comes the end.";

    private readonly List<IBrowserContext> contexts = [];
    private readonly ConcurrentQueue<string> errors = [];

    public static TheoryData<bool> ScriptOnAndOff => [true, false];

    protected Stage Stage => stage;

    /// <summary>Punctuation that makes this test's message its own, for the scripted model that all tests share.</summary>
    protected string Mark { get; } = string.Concat(Enumerable.Range(0, 24).Select(_ => Random.Shared.Next(2) == 0 ? " ." : " ,"));

    public ValueTask InitializeAsync() => ValueTask.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        var failed = TestContext.Current.TestState?.Result == TestResult.Failed || !errors.IsEmpty;
        var name = Regex.Replace(TestContext.Current.Test!.TestDisplayName.Replace("GiftChat.EndToEndTests.", ""), @"[^\w.]+", "-");
        foreach (var (at, context) in contexts.Index())
        {
            var trace = Path.Combine(AppContext.BaseDirectory, "../../../../../artifacts/traces", $"{name[..Math.Min(name.Length, 150)]}-{at}.zip");
            await context.Tracing.StopAsync(new() { Path = failed ? trace : null });
            await context.DisposeAsync();
        }

        GC.SuppressFinalize(this);
        Assert.Empty(errors);
    }

    /// <summary>A new visitor, on a phone-sized screen, who has opened no page yet.</summary>
    protected async Task<ChatPage> VisitorAsync(bool script = true, Uri? site = null, Action<BrowserNewContextOptions>? adjust = null)
    {
        var options = new BrowserNewContextOptions
        {
            BaseURL = (site ?? stage.BuiltIn.Address).ToString(),
            JavaScriptEnabled = script,
            ViewportSize = new() { Width = 360, Height = 640 },
            Locale = "en-GB",
        };
        adjust?.Invoke(options);
        var context = await stage.Browser.NewContextAsync(options);
        contexts.Add(context);
        await context.Tracing.StartAsync(new() { Snapshots = true });
        await context.RouteAsync(new Regex(@"^https?://(?!127\.0\.0\.1[:/])"), route => route.AbortAsync());
        context.WebError += (_, error) => errors.Enqueue(error.Error);
        context.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy") || message.Text.Contains("htmx:oobErrorNoTarget"))
            {
                errors.Enqueue(message.Text);
            }
        };
        return new ChatPage(await context.NewPageAsync(), script);
    }

    /// <summary>A new visitor on an empty chat.</summary>
    protected async Task<ChatPage> OpenAsync(bool script = true, Uri? site = null, Action<BrowserNewContextOptions>? adjust = null)
    {
        var chat = await VisitorAsync(script, site, adjust);
        await chat.Page.GotoAsync("./");
        return chat;
    }

    /// <summary>A new visitor who has been recommended three things for the garden.</summary>
    protected async Task<ChatPage> WithCardsAsync(bool script = true, Uri? site = null)
    {
        var chat = await OpenAsync(script, site);
        await chat.SayAsync(Gardening);
        return chat;
    }

    /// <summary>A new visitor whose answer has cards and one sentence, and goes no further until <see cref="Release"/>.</summary>
    protected async Task<ChatPage> MidAnswerAsync(bool script = true, Uri? site = null, Func<ChatPage, Task>? prepare = null)
    {
        stage.Model.Enqueue(new Script("First comes this. Then comes that.\n\nLast comes the end.") { HoldAfter = 1 }, when: Mark);
        var chat = await VisitorAsync(script, site ?? stage.WithModel.Address);
        await (prepare?.Invoke(chat) ?? Task.CompletedTask);
        await chat.Page.GotoAsync("./");
        await chat.SendAsync(Gardening + Mark);
        await stage.Model.HeldAsync(Mark);
        return chat;
    }

    protected void Release() => stage.Model.Release(Mark);
}
