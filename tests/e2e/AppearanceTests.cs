using GiftChat.Pipeline.Languages;

namespace GiftChat.EndToEndTests;

public class AppearanceTests(Stage stage) : BrowserTest(stage)
{
    [Theory]
    [InlineData("en", ColorScheme.Light, ForcedColors.None, 320)]
    [InlineData("et", ColorScheme.Dark, ForcedColors.None, 320)]
    [InlineData("et", ColorScheme.Light, ForcedColors.Active, 1280)]
    public async Task Every_state_passes_axe_and_fits_the_screen(string language, ColorScheme scheme, ForcedColors forced, int width)
    {
        var say = Phrases.For(language);
        var chat = await VisitorAsync(adjust: options =>
            (options.ColorScheme, options.ForcedColors, options.ViewportSize) = (scheme, forced, new() { Width = width, Height = 640 }));
        var page = chat.Page;
        List<string> faults = [];

        async Task CheckAsync(string state)
        {
            await page.EvaluateAsync("document.querySelectorAll('details').forEach(details => details.open = true)");
            faults.AddRange((await chat.ViolationsAsync()).Select(violation => $"{state}: {violation}"));
            faults.AddRange(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth") ? [$"{state}: scrolls sideways"] : []);
            await page.EvaluateAsync("document.querySelectorAll('details').forEach(details => details.open = false)");
        }

        await page.GotoAsync($"?lang={language}");
        await chat.SendAsync("");
        await CheckAsync("welcome, with an error");
        await chat.SayAsync(language == "en" ? "I need a gift" : "vajan kingitust");
        await CheckAsync("a question");
        await chat.SayAsync(language == "en" ? Gardening : "kingitus emale, kes armastab aiandust, kuni 20 eurot");
        await chat.Button(say["card.save"]).First.ClickAsync();
        await Expect(chat.Button(say["card.saved"])).ToBeVisibleAsync();
        await chat.Button(say["card.dismiss"]).Last.ClickAsync();
        await Expect(chat.Button(say["card.undo"])).ToBeVisibleAsync();
        await chat.ExpandAsync(say["turn.options"]);
        await chat.Button(say["feedback.down"]).ClickAsync();
        await Expect(chat.Button(say["feedback.submit"])).ToBeVisibleAsync();
        await CheckAsync("cards, saved, replaced and rated");
        await chat.SayAsync(say["suggest.compare"]);
        await chat.SayAsync(say["suggest.up-to", ("max", "1 €")]);
        await chat.ExpandAsync(say["turn.options"]);
        await chat.PressAsync(chat.Button(say["turn.again"]));
        await CheckAsync("a comparison, no results and a branch");

        foreach (var path in new[] { "chats", $"chats/{page.Url[^24..]}/delete", "chats/erase", "nowhere", "shortlist", "shortlist/share" })
        {
            await page.GotoAsync(path);
            await CheckAsync(path);
        }

        await chat.Button(say["share.confirm"]).ClickAsync();
        await Expect(page.Locator("[data-share-link]")).ToBeVisibleAsync();
        await CheckAsync("shared");
        await page.Locator("[data-share-link]").ClickAsync();
        await Expect(page).ToHaveTitleAsync(new Regex(say["shared.title"]));
        await CheckAsync("the shared list");

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [InlineData("en")]
    [InlineData("et")]
    public async Task A_running_and_a_stopped_turn_pass_axe(string language)
    {
        Stage.Model.Enqueue(new Script { Silent = true }, when: Mark);
        var chat = await VisitorAsync(site: Stage.WithModel.Address);
        await chat.Page.GotoAsync($"?lang={language}");
        await chat.SendAsync((language == "en" ? Gardening : "kingitus emale, kes armastab aiandust") + Mark);
        await Expect(chat.Cards).ToHaveCountAsync(3);
        Assert.Empty(await chat.ViolationsAsync());

        await chat.Page.Keyboard.PressAsync("Escape");

        await Expect(chat.Page.Locator("[data-fault]")).ToBeVisibleAsync();
        await Expect(chat.Page.Locator("[data-typing]")).ToHaveCountAsync(0);
        Assert.Empty(await chat.ViolationsAsync());
    }

    [Fact]
    public async Task Nothing_moves_for_a_shopper_who_asked_for_reduced_motion()
    {
        Stage.Model.Enqueue(new Script { Silent = true }, when: Mark);
        var chat = await OpenAsync(site: Stage.WithModel.Address);
        await chat.SendAsync(Gardening + Mark);
        await chat.Page.WaitForFunctionAsync("() => document.getAnimations().length > 0");

        await chat.Page.EmulateMediaAsync(new() { ReducedMotion = ReducedMotion.Reduce });

        await Expect(chat.Page.Locator("[data-typing]")).ToBeVisibleAsync();
        Assert.Equal(0, await chat.Page.EvaluateAsync<int>("document.getAnimations().length"));
    }

    [Fact]
    public async Task Every_control_is_44_pixels_each_way()
    {
        var chat = await WithCardsAsync();

        Assert.Empty(await chat.Page.Locator("button:visible, summary:visible, nav a").EvaluateAllAsync<string[]>(
            "controls => controls.filter(control => control.offsetHeight < 44 || control.offsetWidth < 44).map(control => control.outerHTML)"));
    }
}
