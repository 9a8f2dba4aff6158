namespace GiftChat.EndToEndTests;

/// <summary>What axe cannot find: what is spoken, and where the focus and the scroll position go.</summary>
public class ScreenReaderTests(Stage stage) : BrowserTest(stage)
{
    private const string LiveRegions = "[aria-live], [role=log], [role=status], [role=alert]";

    [Fact]
    public async Task Text_streams_outside_live_regions_and_the_result_is_spoken_once()
    {
        var chat = await MidAnswerAsync(prepare: ListenAsync);
        await Expect(chat.Text).ToHaveTextAsync("First comes this.");
        Assert.False(await chat.Text.EvaluateAsync<bool>($"text => !!text.closest('{LiveRegions}')"));
        Assert.Equal(["Working on it."], await HeardAsync(chat));

        Release();
        await Expect(chat.Thread).ToHaveAttributeAsync("data-status", "idle");

        var result = Assert.Single(await HeardAsync(chat), said => said != "Working on it.");
        Assert.StartsWith(WholeAnswer, result);
        Assert.All(await chat.CardNamesAsync(), name => Assert.Equal(1, Regex.Count(result, $"{Regex.Escape(name)}, €")));
        Assert.EndsWith("Noted: Mum, up to €20, gardening.", result);
    }

    [Fact]
    public async Task A_product_that_the_model_names_is_not_listed_again()
    {
        var chat = await OpenAsync(site: Stage.WithModel.Address);

        await chat.SayAsync(Gardening);

        var result = await chat.Spoken.TextContentAsync();
        Assert.All(await chat.CardNamesAsync(), name => Assert.Equal(1, Regex.Count(result!, Regex.Escape(name))));
    }

    [Fact]
    public async Task A_slow_turn_says_that_it_goes_on()
    {
        var chat = await MidAnswerAsync(prepare: chat => chat.Page.Clock.InstallAsync());
        await Expect(chat.Text).ToHaveTextAsync("First comes this.");

        await chat.Page.Clock.FastForwardAsync(11_000);

        await Expect(chat.Page.GetByRole(AriaRole.Status)).ToHaveTextAsync("Still working.");
    }

    [Fact]
    public async Task Saves_replacements_pill_changes_and_empty_results_are_announced()
    {
        var chat = await WithCardsAsync();

        await chat.Button("Save").First.ClickAsync();
        await Expect(chat.Spoken).ToHaveTextAsync("Saved to your shortlist.");
        await chat.Button("Not this one").Last.ClickAsync();
        await Expect(chat.Spoken).ToContainTextAsync("Replaced.");
        await chat.PressAsync(chat.Button("Remove budget"));
        await Expect(chat.Spoken).ToContainTextAsync("Removed: up to €20.");
        await chat.SayAsync("under 1 euro");
        await Expect(chat.Cards).ToHaveCountAsync(0);
        await Expect(chat.Spoken).ToContainTextAsync(await chat.Text.InnerTextAsync());
    }

    [Fact]
    public async Task Every_control_on_a_card_names_its_product()
    {
        var chat = await WithCardsAsync();

        foreach (var (card, name) in (await chat.Cards.AllAsync()).Zip(await chat.CardNamesAsync()))
        {
            var controls = await card.Locator("button, summary").AllTextContentsAsync();
            Assert.Equal(4, controls.Count(control => control.Contains(name)));
        }
    }

    [Fact]
    public async Task The_focus_is_kept_or_handed_on_when_its_control_is_replaced()
    {
        var chat = await WithCardsAsync();
        var focused = chat.Page.Locator(":focus");

        await chat.Button("Save").First.PressAsync("Enter");
        await Expect(chat.Button("Saved")).ToBeFocusedAsync();
        await chat.Button("Not this one").Last.PressAsync("Enter");
        await Expect(chat.Button("Undo")).ToBeVisibleAsync();
        await Expect(chat.Button("Not this one").Last).ToBeFocusedAsync();
        await chat.Button("Undo").PressAsync("Enter");
        await Expect(chat.Cards.Last.GetByRole(AriaRole.Heading)).ToBeFocusedAsync();
        await chat.TurnAsync(() => chat.Button("Show more").PressAsync("Enter"));
        await Expect(focused).ToHaveAccessibleNameAsync("You said: Show more");
    }

    [Fact]
    public async Task Send_is_never_disabled_and_Stop_hands_its_focus_on()
    {
        var chat = await MidAnswerAsync();
        await Expect(chat.Button("Send")).ToHaveAttributeAsync("aria-disabled", "true");
        await Expect(chat.Button("Send")).ToBeFocusedAsync();
        await Expect(chat.Page.Locator("[disabled]")).ToHaveCountAsync(0);

        await chat.Button("Stop").FocusAsync();
        Release();

        await Expect(chat.Box).ToBeFocusedAsync();
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_page_follows_the_text_only_for_a_shopper_who_is_at_its_end(bool isAtEnd)
    {
        Stage.Model.Enqueue(new Script("Here it comes. " + string.Concat(Enumerable.Repeat("\n\nIt is easy to wrap.", 30))) { HoldAfter = 1 }, when: Mark);
        var chat = await OpenAsync(site: Stage.WithModel.Address);
        await chat.SendAsync(Gardening + Mark);
        await Expect(chat.Text).ToHaveTextAsync("Here it comes.");
        await chat.Button("Save").First.FocusAsync();
        var position = await chat.Page.EvaluateAsync<double>($"scrollTo(0, {(isAtEnd ? 99_999 : 150)}), scrollY");

        Release();
        await Expect(chat.Thread).ToHaveAttributeAsync("data-status", "idle");

        Assert.InRange(await chat.Page.EvaluateAsync<double>("scrollY") - position, isAtEnd ? 500 : 0, isAtEnd ? 5000 : 0);
        await Expect(chat.Button("Save").First).ToBeFocusedAsync();
    }

    [Theory]
    [InlineData(true, 360, 640)]
    [InlineData(false, 360, 640)]
    [InlineData(true, 320, 256)]
    [InlineData(true, 1280, 720)]
    public async Task The_whole_journey_works_by_keyboard_with_the_focus_always_in_sight(bool script, int width, int height)
    {
        var chat = await OpenAsync(script, adjust: options => options.ViewportSize = new() { Width = width, Height = height });
        var keys = chat.Page.Keyboard;

        await TabToAsync(chat, "Skip to the text box");
        await keys.PressAsync("Enter");
        await keys.TypeAsync(Gardening);
        await TabToAsync(chat, "Send");
        await chat.TurnAsync(() => keys.PressAsync("Enter"));
        await TabToAsync(chat, "Save", script ? "Shift+Tab" : "Tab");
        await keys.PressAsync("Space");
        await Expect(chat.Button("Saved")).ToBeVisibleAsync();
        await TabToAsync(chat, "Show more");
        await chat.TurnAsync(() => keys.PressAsync("Enter"));
        await TabToAsync(chat, "Shortlist", "Shift+Tab");
        await keys.PressAsync("Enter");

        await Expect(chat.Page.Locator("[data-total]")).ToBeVisibleAsync();
    }

    private static async Task TabToAsync(ChatPage chat, string name, string key = "Tab")
    {
        for (var presses = 0; presses < 80; presses++)
        {
            await chat.Page.Keyboard.PressAsync(key);
            var focus = await chat.Page.EvaluateAsync<string[]>("""
                () => {
                  const element = document.activeElement, box = element.getBoundingClientRect();
                  const isSeen = element.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2));
                  return [element.textContent, isSeen && getComputedStyle(element).outlineStyle !== 'none' ? '' : element.outerHTML];
                }
                """);
            Assert.Equal("", focus[1]);
            if (focus[0].StartsWith(name, StringComparison.Ordinal))
            {
                return;
            }
        }

        Assert.Fail($"The keyboard never reached {name}.");
    }

    /// <summary>Records what is added to the live regions that the first HTML holds.</summary>
    private static async Task ListenAsync(ChatPage chat) => await chat.Page.AddInitScriptAsync($$"""
        window.heard = [];
        addEventListener('DOMContentLoaded', () => document.querySelectorAll('{{LiveRegions}}').forEach(region =>
          new MutationObserver(changes => changes.forEach(change => change.addedNodes.forEach(node => heard.push(node.textContent))))
            .observe(region, { childList: true, subtree: true })));
        """);

    private static async Task<string[]> HeardAsync(ChatPage chat) => [.. (await chat.Page.EvaluateAsync<string[]>("heard")).Where(said => said != "Still working.")];
}
