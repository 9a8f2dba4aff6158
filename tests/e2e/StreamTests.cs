namespace GiftChat.EndToEndTests;

/// <summary>An answer as it forms.</summary>
public class StreamTests(Stage stage) : BrowserTest(stage)
{
    [Fact]
    public async Task The_bubble_and_the_stream_do_not_wait_for_the_post()
    {
        var chat = await OpenAsync();
        var post = new TaskCompletionSource<IRoute>();
        await chat.Page.RouteAsync("**/c/*", route => post.TrySetResult(route));

        await chat.Page.RunAndWaitForRequestAsync(() => chat.SendAsync(Gardening), new Regex("/events"));

        await Expect(chat.Questions).ToHaveTextAsync([Gardening]);
        await Expect(chat.Page.Locator("[data-typing]")).ToBeVisibleAsync();
        await (await post.Task).ContinueAsync();
        await Expect(chat.Cards).ToHaveCountAsync(3);
    }

    [Fact]
    public async Task Late_cards_have_a_skeleton_until_they_arrive()
    {
        Stage.Model.Enqueue(new Script { Silent = true }, ModelJob.Rerank, when: Mark);
        var chat = await OpenAsync(site: Stage.WithModel.Address);

        await chat.SendAsync(Gardening + Mark);

        await Expect(chat.Page.Locator("[data-skeleton]")).ToHaveCountAsync(3);
        await Expect(chat.Pill("budget")).ToBeVisibleAsync();
        Assert.Empty(await chat.ViolationsAsync());
        Release();
        await Expect(chat.Cards).ToHaveCountAsync(3);
        await Expect(chat.Page.Locator("[data-skeleton]")).ToHaveCountAsync(0);
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task Cards_are_there_while_the_text_is_still_being_written(bool script)
    {
        var chat = await MidAnswerAsync(script);

        await Expect(chat.Cards).ToHaveCountAsync(3);
        await Expect(chat.Thread).ToHaveAttributeAsync("data-status", "streaming");
        Release();

        await Expect(chat.Text).ToHaveTextAsync(WholeAnswer);
        await Expect(chat.Button("Stop")).ToHaveCountAsync(0);
        await Expect(chat.Box).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_second_message_waits_in_the_box_while_a_turn_runs()
    {
        var chat = await MidAnswerAsync();

        await chat.Box.FillAsync("and a book");
        await chat.Box.PressAsync("Enter");

        await Expect(chat.Problem).ToContainTextAsync("still being written");
        await Expect(chat.Box).ToHaveValueAsync("and a book");
        await Expect(chat.Questions).ToHaveCountAsync(1);
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task Stop_cancels_the_model_and_keeps_the_text_and_Retry_repeats_no_product(bool script)
    {
        var chat = await MidAnswerAsync(script);
        var request = await Stage.Model.HeldAsync(Mark);
        await Expect(chat.Cards).ToHaveCountAsync(3);
        var before = await chat.CardIdsAsync();

        await chat.Button("Stop").ClickAsync();

        await Expect(chat.Page.Locator("[data-fault]")).ToHaveTextAsync("You stopped this answer.");
        await Expect(chat.Text).ToHaveTextAsync("First comes this.");
        await Eventually.TrueAsync(() => request.WasCancelled);
        await chat.PressAsync(chat.Button("Retry"));
        await Expect(chat.Questions).ToHaveCountAsync(1);
        await Expect(chat.Pill("budget")).ToContainTextAsync("€20");
        Assert.Equal(6, before.Union(await chat.CardIdsAsync()).Count());
    }

    [Fact]
    public async Task Escape_stops_a_turn_and_that_is_announced()
    {
        var chat = await MidAnswerAsync();

        await chat.Page.Keyboard.PressAsync("Escape");

        await Expect(chat.Spoken).ToContainTextAsync("You stopped this answer.");
        await Expect(chat.Thread).ToHaveAttributeAsync("data-status", "idle");
    }

    [Fact]
    public async Task A_long_answer_streams_to_the_same_page_that_a_reload_gives()
    {
        Stage.Model.Enqueue(Scripts.ByName["long"] with { TokenDelayMs = 1 }, when: Mark);
        var chat = await OpenAsync(site: Stage.WithModel.Address);

        await chat.SayAsync(Gardening + Mark);

        var streamed = await chat.Text.InnerTextAsync();
        await Expect(chat.Text.GetByRole(AriaRole.Table)).ToHaveCountAsync(20);
        await chat.Page.ReloadAsync();
        Assert.Equal(streamed, await chat.Text.InnerTextAsync());
    }

    [Fact]
    public async Task Line_breaks_and_leading_spaces_survive_and_a_code_block_can_be_copied()
    {
        Stage.Model.Play("code", when: Mark);
        var chat = await OpenAsync(site: Stage.WithModel.Address, adjust: options => options.Permissions = ["clipboard-read", "clipboard-write"]);
        await chat.SayAsync(Gardening + Mark);

        await chat.Button("Copy code").ClickAsync();

        Assert.Matches("^to:   you\n    with love, .*\n\nfrom: me\n$", await chat.Page.EvaluateAsync<string>("navigator.clipboard.readText()"));
        await Expect(chat.Spoken).ToHaveTextAsync("Copied.");
    }

    [Fact]
    public async Task A_model_gets_no_link_image_or_markup_onto_the_page()
    {
        Stage.Model.Play("markup", when: Mark);
        var chat = await OpenAsync(site: Stage.WithModel.Address);

        await chat.SayAsync(Gardening + Mark);

        await Expect(chat.Text).Not.ToBeEmptyAsync();
        await Expect(chat.Text.Locator("a, img, b, script, [hx-get]")).ToHaveCountAsync(0);
    }

    [Theory]
    [InlineData("wrong-price", "0.37")]
    [InlineData("invented-product", "Zorblax")]
    [InlineData("unauthorized", "API key")]
    [InlineData("cut", "undefined")]
    public async Task When_the_model_fails_the_built_in_answer_stands_in_with_a_note(string fault, string neverShown)
    {
        Stage.Model.Play(fault, when: Mark);
        var chat = await OpenAsync(site: Stage.WithModel.Address);

        await chat.SayAsync(Gardening + Mark);

        await Expect(chat.Thread).ToHaveAttributeAsync("data-status", "idle");
        await Expect(chat.Page.Locator("[data-note]")).ToBeVisibleAsync();
        await Expect(chat.Text).ToHaveTextAsync(await (await WithCardsAsync()).Text.InnerTextAsync());
        await Expect(chat.Thread).Not.ToContainTextAsync(neverShown);
    }

    [Theory]
    [InlineData("compare", "done", "Price")]
    [InlineData("options", "done", "Surprising")]
    [InlineData("confirm", "done", "No, thanks")]
    [InlineData("cards", "done", "€")]
    [InlineData("tool-bad-item", "done", "Some items could not be shown.")]
    [InlineData("tool-invalid", "error", "This part could not be shown.")]
    public async Task A_component_from_the_model_shows_in_its_state(string script, string state, string text)
    {
        Stage.Model.Play(script, when: Mark);
        var chat = await OpenAsync(site: Stage.WithModel.Address);

        await chat.SayAsync(Gardening + Mark);

        await Expect(chat.Page.Locator($"[data-component][data-state={state}]")).ToContainTextAsync(text);
        await Expect(chat.Page.Locator("[data-diagnostics], [data-metrics]")).ToHaveCountAsync(0);
        Assert.Empty(await chat.ViolationsAsync());
    }

    [Fact]
    public async Task In_Development_the_page_shows_field_errors_the_correction_and_timings()
    {
        Stage.Model.Play("tool-invalid", when: Mark);
        await using var app = await TestApp.StartAsync(Stage.Model.Settings, adjust: builder => builder.Environment.EnvironmentName = "Development");
        var chat = await OpenAsync(site: app.Address);

        await chat.SayAsync(Gardening + Mark);

        await Expect(chat.Page.Locator("[data-diagnostics]")).ToContainTextAsync("productIds");
        await Expect(chat.Page.Locator("[data-metrics]")).ToContainTextAsync(new Regex(@"total [\d.]+ ms\s+pool \d+"));
    }
}
