namespace GiftChat.EndToEndTests;

public class CardTests(Stage stage) : BrowserTest(stage)
{
    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task Not_this_one_replaces_only_that_card_and_can_be_undone(bool script)
    {
        var chat = await WithCardsAsync(script);
        var before = await chat.CardIdsAsync();

        await chat.Button("Not this one", chat.Cards.Nth(1)).ClickAsync();
        await Expect(chat.Button("Undo")).ToBeVisibleAsync();

        var after = await chat.CardIdsAsync();
        Assert.Equal([before[0], before[2]], after.Intersect(before));
        Assert.DoesNotContain(after[1], before);
        await chat.Button("Undo").ClickAsync();
        await Expect(chat.Button("Undo")).ToHaveCountAsync(0);
        await Expect(chat.Cards).ToHaveCountAsync(3);
        Assert.Equal(before, await chat.CardIdsAsync());
        await chat.PressAsync(chat.Button("Show more"));
        Assert.DoesNotContain(after[1], await chat.CardIdsAsync());
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task More_like_this_brings_new_cards_within_the_budget(bool script)
    {
        var chat = await WithCardsAsync(script);
        var (ids, names) = (await chat.CardIdsAsync(), await chat.CardNamesAsync());

        await chat.PressAsync(chat.Button("More like this", chat.Cards.First));

        await Expect(chat.Questions.Last).ToHaveTextAsync($"More like {names[0]}");
        await Expect(chat.Pill("similarTo")).ToContainTextAsync(names[0]);
        Assert.NotEmpty(await chat.CardIdsAsync());
        Assert.Empty(ids.Intersect(await chat.CardIdsAsync()));
        Assert.All(await chat.PricesAsync(), price => Assert.InRange(price, 1, 20));
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task Details_show_the_evidence_from_the_listing(bool script)
    {
        var chat = await WithCardsAsync(script);
        await Expect(chat.Cards.First.GetByText("The listing says")).ToBeHiddenAsync();

        await chat.ExpandAsync("Details", chat.Cards.First);

        await Expect(chat.Cards.First.GetByText("The listing says")).ToBeVisibleAsync();
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task Two_picked_cards_are_compared_in_a_table(bool script)
    {
        var chat = await WithCardsAsync(script);
        var names = await chat.CardNamesAsync();

        await chat.ExpandAsync("Compare");
        await chat.Page.GetByRole(AriaRole.Checkbox, new() { Name = names[1] }).UncheckAsync();
        await chat.PressAsync(chat.Button("Compare these"));

        var table = chat.Page.GetByRole(AriaRole.Table, new() { Name = "Comparison" });
        await Expect(table.GetByRole(AriaRole.Columnheader)).ToHaveTextAsync([names[0], names[2]]);
        await Expect(table.GetByRole(AriaRole.Rowheader).First).ToHaveTextAsync("Price");
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task The_results_follow_a_changed_or_removed_pill(bool script)
    {
        var chat = await WithCardsAsync(script);

        await chat.ExpandAsync("Budget");
        await chat.Page.GetByRole(AriaRole.Textbox, new() { Name = "Budget" }).FillAsync("10");
        await chat.PressAsync(chat.Button("Change", chat.Pill("budget")));

        await Expect(chat.Questions.Last).ToHaveTextAsync("Budget: 10");
        await Expect(chat.Pill("budget")).ToContainTextAsync("up to €10");
        Assert.InRange((await chat.PricesAsync()).Max(), 1, 10);

        await chat.PressAsync(chat.Button("Remove budget"));
        await Expect(chat.Pill("budget")).ToHaveCountAsync(0);
        await Expect(chat.Pill("interests")).ToContainTextAsync("gardening");
        await Expect(chat.Cards).ToHaveCountAsync(3);
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task Saved_cards_make_a_shortlist_that_can_be_shared_and_revoked(bool script)
    {
        var chat = await WithCardsAsync(script);
        var total = await SaveFirstAsync(chat);
        await chat.Link("New chat").ClickAsync();
        await chat.SayAsync("coffee for my dad");
        total += await SaveFirstAsync(chat);

        await chat.Link("Shortlist").ClickAsync();
        await Expect(chat.Page.GetByRole(AriaRole.Heading, new() { Level = 2 })).ToHaveTextAsync(["Mum", "Dad"]);
        await Expect(chat.Page.Locator("[data-total]")).ToHaveTextAsync(FormattableString.Invariant($"Total: €{total:0.00}"));

        await chat.Link("Share…").ClickAsync();
        await Expect(chat.Page.Locator("[data-product-id]")).ToHaveCountAsync(2);
        await chat.Button("Create link").ClickAsync();
        var link = await chat.Page.Locator("[data-share-link]").InnerTextAsync();
        var friend = await VisitorAsync(script);
        await friend.Page.GotoAsync(link);
        await Expect(friend.Page.Locator("[data-product-id]")).ToHaveCountAsync(2);
        await Expect(friend.Page.GetByRole(AriaRole.Button)).ToHaveCountAsync(0);
        Assert.DoesNotContain("she loves", await friend.Page.ContentAsync());

        await chat.Button("Remove").First.ClickAsync();
        await Expect(chat.Page.Locator("[data-product-id]")).ToHaveCountAsync(1);
        await chat.Button("Revoke link").ClickAsync();
        await Expect(chat.Page.GetByText("The link no longer works.")).ToBeVisibleAsync();
        Assert.Equal(404, (await friend.Page.ReloadAsync())!.Status);
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task A_second_press_takes_a_card_off_the_shortlist(bool script)
    {
        var chat = await WithCardsAsync(script);
        await SaveFirstAsync(chat);

        await chat.Button("Saved").ClickAsync();

        await Expect(chat.Button("Save")).ToHaveCountAsync(3);
        await chat.Link("Shortlist").ClickAsync();
        await Expect(chat.Page.GetByText("Nothing here yet")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_printed_shortlist_has_products_and_no_controls()
    {
        var chat = await WithCardsAsync();
        await SaveFirstAsync(chat);
        await chat.Link("Shortlist").ClickAsync();
        await Expect(chat.Button("Print")).ToBeVisibleAsync();

        await chat.Page.EmulateMediaAsync(new() { Media = Media.Print });

        await Expect(chat.Page.Locator("[data-product-id]")).ToBeVisibleAsync();
        await Expect(chat.Page.GetByRole(AriaRole.Button).Or(chat.Page.GetByRole(AriaRole.Navigation))).ToHaveCountAsync(0);
    }

    private static async Task<decimal> SaveFirstAsync(ChatPage chat)
    {
        await chat.Button("Save", chat.Cards.First).ClickAsync();
        await Expect(chat.Button("Saved", chat.Cards.First)).ToBeVisibleAsync();
        return (await chat.PricesAsync())[0];
    }
}
