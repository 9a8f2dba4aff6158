namespace GiftChat.EndToEndTests;

public class JourneyTests(Stage stage) : BrowserTest(stage)
{
    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task A_shopper_gets_three_fitting_cards_with_pills_and_suggestions(bool script)
    {
        var chat = await OpenAsync(script);
        await Expect(chat.Page.GetByRole(AriaRole.Main)).ToContainTextAsync(new Regex("answers are automated.*Sample shop.*90 days", RegexOptions.Singleline));
        await Expect(chat.Thread).ToHaveAttributeAsync("data-empty", "");

        await chat.SayAsync(Gardening);

        await Expect(chat.Questions).ToHaveTextAsync([Gardening]);
        await Expect(chat.Cards).ToHaveTextAsync([new Regex("Garden"), new Regex("Garden"), new Regex("Garden")]);
        await Expect(chat.Cards.First.GetByRole(AriaRole.Heading)).ToBeInViewportAsync();
        Assert.All(await chat.PricesAsync(), price => Assert.InRange(price, 1, 20));
        await Expect(chat.Pill("recipient")).ToContainTextAsync("Mum");
        await Expect(chat.Pill("budget")).ToContainTextAsync("€20");
        await Expect(chat.Button("Show more")).ToBeVisibleAsync();
        await Expect(chat.Page.Locator("[data-empty], [data-typing], [data-skeleton]")).ToHaveCountAsync(0);
        await Expect(chat.Page.GetByRole(AriaRole.Button, new() { NameRegex = new("^(Stop|Retry)$") })).ToHaveCountAsync(0);
        await Expect(chat.Page).ToHaveURLAsync(new Regex("/c/[0-9a-f]{24}"));
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task A_chosen_suggestion_becomes_a_receipt_and_repeats_nothing(bool script)
    {
        var chat = await WithCardsAsync(script);
        var first = await chat.CardIdsAsync();

        await chat.PressAsync(chat.Button("Show more"));

        Assert.Equal(6, first.Union(await chat.CardIdsAsync()).Count());
        foreach (var _ in new[] { "as it happened", "after a reload" })
        {
            await Expect(chat.Answers.First.Locator("[data-region=suggestions]")).ToHaveTextAsync("You chose: Show more");
            await Expect(chat.Answers.First.Locator("[data-pill]")).ToHaveCountAsync(0);
            await chat.Page.ReloadAsync();
        }
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task A_starter_and_an_option_each_lead_to_cards(bool script)
    {
        var chat = await OpenAsync(script);
        await chat.PressAsync(chat.Page.GetByRole(AriaRole.Group, new() { Name = "Ways to begin" }).GetByRole(AriaRole.Button).First);
        await Expect(chat.Cards).ToHaveCountAsync(3);

        await chat.Link("New chat").ClickAsync();
        await chat.SayAsync("I need a gift");
        await chat.PressAsync(chat.Button("For my dad"));

        await Expect(chat.Pill("recipient")).ToContainTextAsync("Dad");
        await Expect(chat.Page.Locator("[data-receipt]")).ToHaveTextAsync("You chose: For my dad");
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task Writing_in_Estonian_turns_the_whole_page_Estonian(bool script)
    {
        var chat = await OpenAsync(script);

        await chat.SayAsync("kingitus emale, kes armastab aiandust, kuni 20 eurot");

        await Expect(chat.Page.Locator("html")).ToHaveAttributeAsync("lang", "et");
        await Expect(chat.Page.GetByRole(AriaRole.Heading, new() { Level = 1 })).ToHaveTextAsync("Kellele kingitust otsid?");
        await Expect(chat.Cards.First).ToContainTextAsync(new Regex(@"\d,\d\d\s€"));
        await Expect(chat.Button("Saada")).ToBeVisibleAsync();
        await Expect(chat.Answers.Last).ToContainTextAsync("Nõuandja");
        await chat.PressAsync(chat.Button("Näita veel"));
        await Expect(chat.Answers.Last).ToContainTextAsync("Nõuandja");
        await chat.Link("Vestlused").ClickAsync();
        await Expect(chat.Page).ToHaveTitleAsync(new Regex("^Sinu vestlused"));
    }

    [Fact]
    public async Task A_link_can_fill_the_box_and_pick_the_language()
    {
        var chat = await VisitorAsync();
        await chat.Page.GotoAsync("?lang=et&q=%3C/textarea%3Epusle");

        await Expect(chat.Box).ToHaveValueAsync("</textarea>pusle");
        await chat.Page.GotoAsync("./");
        await Expect(chat.Page.Locator("html")).ToHaveAttributeAsync("lang", "et");
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task A_conversation_is_whole_after_the_server_is_killed(bool script)
    {
        using var data = new TempFolder();
        using var server = await GiftChatProcess.ServeAsync(data.Path);
        var chat = await WithCardsAsync(script, server.Address);
        var cards = await chat.CardIdsAsync();

        server.Kill();
        using var restarted = await GiftChatProcess.ServeAsync(data.Path, address: server.Address);

        // The form of the page from before the kill must still be accepted.
        await chat.PressAsync(chat.Button("Show more"));
        Assert.Empty(cards.Intersect(await chat.CardIdsAsync()));
        await chat.Page.ReloadAsync();
        await Expect(chat.Questions).ToHaveTextAsync([Gardening, "Show more"]);
        await Expect(chat.Page.Locator("[data-product-id]")).ToHaveCountAsync(6);
    }

    [Fact]
    public async Task A_conversation_is_private_to_its_visitor()
    {
        var chat = await WithCardsAsync();
        var stranger = await VisitorAsync();

        var response = await stranger.Page.GotoAsync(chat.Page.Url);

        Assert.Equal(404, response!.Status);
        await Expect(stranger.Page.GetByRole(AriaRole.Main)).ToContainTextAsync("That chat is not here");
    }
}
