namespace GiftChat.EndToEndTests;

/// <summary>Whatever happens between the browser and the server, the answer resumes with nothing doubled or missing.</summary>
public class ConnectionTests(Stage stage) : BrowserTest(stage)
{
    private static readonly Regex Events = new("/events");

    [Fact]
    public async Task A_dropped_connection_resumes()
    {
        using var relay = new Relay(Stage.WithModel.Address);
        var chat = await MidAnswerAsync(site: relay.Address);
        await Expect(chat.Text).ToHaveTextAsync("First comes this.");

        relay.Cut();

        await ExpectWholeAsync(chat);
    }

    [Fact]
    public async Task A_proxy_that_answers_503_is_tried_again()
    {
        var refusals = 2;
        var chat = await MidAnswerAsync(prepare: chat => chat.Page.RouteAsync(
            Events, route => refusals-- > 0 ? route.FulfillAsync(new() { Status = 503, Body = "<h1>Unavailable</h1>" }) : route.ContinueAsync()));

        await Eventually.TrueAsync(() => refusals < 0);

        await ExpectWholeAsync(chat);
    }

    [Fact]
    public async Task A_reload_and_a_second_tab_attach_to_the_running_turn()
    {
        var chat = await MidAnswerAsync();
        await Expect(chat.Text).ToHaveTextAsync("First comes this.");

        await chat.Page.ReloadAsync();
        var tab = new ChatPage(await chat.Page.Context.NewPageAsync(), hasScript: true);
        await tab.Page.GotoAsync(chat.Page.Url);

        await Expect(tab.Button("Stop")).ToBeVisibleAsync();
        await ExpectWholeAsync(chat);
        await ExpectWholeAsync(tab);
    }

    [Fact]
    public async Task Back_returns_to_the_running_turn()
    {
        var chat = await MidAnswerAsync();
        await Expect(chat.Text).ToHaveTextAsync("First comes this.");

        await chat.Link("Shortlist").ClickAsync();
        await chat.Page.GoBackAsync();

        await ExpectWholeAsync(chat);
    }

    [Fact]
    public async Task A_hidden_page_closes_its_stream_and_a_woken_one_opens_it_again()
    {
        var chat = await MidAnswerAsync(prepare: WatchStreamsAsync);
        await Expect(chat.Text).ToHaveTextAsync("First comes this.");

        await chat.Page.EvaluateAsync("dispatchEvent(new PageTransitionEvent('pagehide'))");
        Assert.False(Assert.Single(await StreamsOpenAsync(chat)));
        await chat.Page.EvaluateAsync("document.dispatchEvent(new Event('visibilitychange'))");

        await ExpectWholeAsync(chat);
    }

    [Fact]
    public async Task Each_turn_has_one_stream_and_closes_it()
    {
        var chat = await VisitorAsync();
        await WatchStreamsAsync(chat);
        await chat.Page.GotoAsync("./");

        for (var turn = 0; turn < 7; turn++)
        {
            await chat.SayAsync("hello");
        }

        Assert.Equal(new bool[7], await StreamsOpenAsync(chat));
    }

    [Fact]
    public async Task A_server_that_goes_quiet_is_reported_and_Retry_picks_the_answer_up()
    {
        using var relay = new Relay(Stage.WithModel.Address);
        var chat = await MidAnswerAsync(site: relay.Address, prepare: chat => chat.Page.Clock.InstallAsync());
        await Expect(chat.Text).ToHaveTextAsync("First comes this.");

        relay.IsSilent = true;
        await Eventually.TrueAsync(async () =>
        {
            await chat.Page.Clock.FastForwardAsync(46_000);
            return await chat.Thread.GetAttributeAsync("data-status") == "error";
        });

        await Expect(chat.Problem).ToContainTextAsync("gone quiet");
        await Expect(chat.Text).ToHaveTextAsync("First comes this.");
        relay.Cut();
        relay.IsSilent = false;
        await chat.Button("Retry").ClickAsync();
        await ExpectWholeAsync(chat);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(503)]
    public async Task A_message_that_never_arrived_stays_in_the_box_with_Retry(int? proxyStatus)
    {
        var chat = await OpenAsync();
        await chat.Page.RouteAsync(
            "**/c/*", route => proxyStatus is null ? route.AbortAsync() : route.FulfillAsync(new() { Status = proxyStatus, Body = "Proxy" }), new() { Times = 1 });

        await chat.SendAsync(Gardening);

        await Expect(chat.Problem).ToContainTextAsync("did not reach us");
        await Expect(chat.Box).ToHaveValueAsync(Gardening);
        await Expect(chat.Questions).ToHaveCountAsync(0);
        await chat.PressAsync(chat.Button("Retry"));
        await Expect(chat.Cards).ToHaveCountAsync(3);
        await Expect(chat.Box).ToHaveValueAsync("");
    }

    [Fact]
    public async Task A_message_whose_reply_was_lost_is_not_doubled_by_Retry()
    {
        var chat = await OpenAsync();
        await chat.Page.RouteAsync(Events, route => route.AbortAsync());
        await chat.Page.RouteAsync("**/c/*", async route =>
        {
            await route.FetchAsync();
            await route.AbortAsync();
        });
        await chat.SendAsync(Gardening);
        await Expect(chat.Problem).ToContainTextAsync("did not reach us");

        await chat.Page.UnrouteAllAsync();
        await chat.PressAsync(chat.Button("Retry"));

        await chat.Page.ReloadAsync();
        await Expect(chat.Questions).ToHaveTextAsync([Gardening]);
    }

    [Fact]
    public async Task After_a_kill_the_partial_answer_is_marked_incomplete_with_Retry()
    {
        using var data = new TempFolder();
        using var server = await GiftChatProcess.ServeAsync(data.Path, Stage.Model.Settings);
        var chat = await MidAnswerAsync(site: server.Address);
        await Expect(chat.Text).ToHaveTextAsync("First comes this.");
        var stored = chat.Page.Url.Replace("/c/", "/api/threads/");
        await Eventually.TrueAsync(async () => (await (await chat.Page.APIRequest.GetAsync(stored)).TextAsync()).Contains("First comes this."));

        server.Kill();
        using var restarted = await GiftChatProcess.ServeAsync(data.Path, Stage.Model.Settings, server.Address);

        await Expect(chat.Page.Locator("[data-fault]")).ToContainTextAsync("incomplete");
        await Expect(chat.Thread).ToHaveAttributeAsync("data-status", "error");
        await Expect(chat.Text).ToHaveTextAsync("First comes this.");
        Assert.Empty(await chat.ViolationsAsync());
        await chat.PressAsync(chat.Button("Retry"));
        await Expect(chat.Thread).ToHaveAttributeAsync("data-status", "idle");
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task A_buffering_and_compressing_nginx_holds_nothing_back(bool script)
    {
        Assert.SkipUnless(Nginx.IsInstalled, "nginx is not installed.");
        using var nginx = await Nginx.StartAsync($"gzip on; gzip_proxied any; gzip_types *; location / {{ proxy_pass {Stage.WithModel.Address}; }}");

        var chat = await MidAnswerAsync(script, nginx.Address);

        await Expect(chat.Cards).ToHaveCountAsync(3);
        Assert.Equal(script, !chat.Page.Url.Contains("follow"));
        Release();
        await Expect(chat.Text).ToHaveTextAsync(WholeAnswer);
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task Everything_works_under_a_path_prefix(bool script)
    {
        await using var app = await TestApp.StartAsync(new() { ["PathBase"] = "/gifts" });
        var chat = await VisitorAsync(script, new Uri(app.Address, "gifts/"));
        List<string> outside = [];
        chat.Page.Request += (_, request) => outside.AddRange(new Uri(request.Url).AbsolutePath.StartsWith("/gifts/", StringComparison.Ordinal) ? [] : [request.Url]);

        await chat.Page.GotoAsync("./");
        await chat.SayAsync(Gardening);
        await chat.Button("Save").First.ClickAsync();
        await Expect(chat.Button("Saved")).ToBeVisibleAsync();
        await chat.Link("Shortlist").ClickAsync();

        await Expect(chat.Page.Locator("[data-product-id]")).ToHaveCountAsync(1);
        Assert.Empty(outside);
    }

    private static async Task WatchStreamsAsync(ChatPage chat) => await chat.Page.AddInitScriptAsync(
        "window.streams = []; window.EventSource = class extends EventSource { constructor(url) { super(url); streams.push(this); } }");

    private static Task<bool[]> StreamsOpenAsync(ChatPage chat) => chat.Page.EvaluateAsync<bool[]>("streams.map(stream => stream.readyState !== 2)");

    private async Task ExpectWholeAsync(ChatPage chat)
    {
        Release();
        await Expect(chat.Text).ToHaveTextAsync(WholeAnswer);
        await Expect(chat.Thread).ToHaveAttributeAsync("data-status", "idle");
        await Expect(chat.Page.Locator("[data-product-id]")).ToHaveCountAsync(3);
        Assert.Single(Stage.Model.RequestsFor(ModelJob.Write), request => request.Message.Contains(Mark));
    }
}
