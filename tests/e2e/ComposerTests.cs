using System.Text;

namespace GiftChat.EndToEndTests;

public class ComposerTests(Stage stage) : BrowserTest(stage)
{
    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task An_empty_or_overlong_message_gets_an_error_tied_to_the_box_and_keeps_its_text(bool script)
    {
        var chat = await OpenAsync(script);
        await chat.SendAsync("   ");
        await Expect(chat.Box).ToHaveAccessibleDescriptionAsync("Write something first.");

        var tooLong = new string('a', 4001);
        await chat.SendAsync(tooLong);

        await Expect(chat.Box).ToHaveAccessibleDescriptionAsync(new Regex("4000 characters"));
        await Expect(chat.Box).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(chat.Box).ToHaveValueAsync(tooLong);
        await Expect(chat.Questions).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task The_box_grows_with_Shift_Enter_keeps_its_draft_and_sends_with_Enter()
    {
        var chat = await OpenAsync();
        var height = (await chat.Box.BoundingBoxAsync())!.Height;

        await chat.Page.Keyboard.PressAsync("Control+k");
        await chat.Page.Keyboard.TypeAsync("tea");
        await chat.Page.Keyboard.PressAsync("Shift+Enter");
        await chat.Page.Keyboard.TypeAsync("for grandma");
        await chat.Page.ReloadAsync();

        await Expect(chat.Box).ToHaveValueAsync("tea\nfor grandma");
        Assert.True((await chat.Box.BoundingBoxAsync())!.Height > height);
        await chat.TurnAsync(() => chat.Box.PressAsync("Enter"));
        await Expect(chat.Box).ToBeFocusedAsync();
        await chat.Page.ReloadAsync();
        await Expect(chat.Box).ToHaveValueAsync("");
    }

    [Theory]
    [InlineData("{ keyCode: 13, isComposing: true }", 0)]
    [InlineData("{ keyCode: 229 }", 0)]
    [InlineData("{ keyCode: 13 }", 1)]
    public async Task Enter_does_not_send_while_an_input_method_is_composing(string key, int sent)
    {
        var chat = await OpenAsync();
        await chat.Box.FillAsync("お茶");

        await chat.Box.EvaluateAsync($"box => box.dispatchEvent(new KeyboardEvent('keydown', {{ key: 'Enter', cancelable: true, ...{key} }}))");
        await chat.Page.EvaluateAsync("new Promise(done => setTimeout(done))");

        await Expect(chat.Questions).ToHaveCountAsync(sent);
        await Expect(chat.Box).ToHaveValueAsync(sent == 0 ? "お茶" : "");
    }

    [Fact]
    public async Task The_box_stays_in_sight_when_a_keyboard_takes_half_the_screen()
    {
        var chat = await WithCardsAsync();
        await chat.Box.FocusAsync();

        await chat.Page.SetViewportSizeAsync(360, 300);

        await Expect(chat.Box).ToBeInViewportAsync(new() { Ratio = 1 });
        await Expect(chat.Page.Locator("meta[name=viewport]")).ToHaveAttributeAsync("content", new Regex("interactive-widget=resizes-content"));
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task Text_from_shopper_and_catalogue_stays_text(bool script)
    {
        const string Markup = "<img src=x onerror=alert(1)><b hx-get='/x' hx-trigger=load>**TURN_ID** $& [a](javascript:alert(1))";
        await using var app = await TestApp.StartAsync(catalog: "id,name,price,url\n\"a\"\"'><i>\",Teapot &lt;i hx-get=/x&gt; *big*,5,javascript:alert(1)\n");
        var chat = await OpenAsync(script, app.Address);

        await chat.SayAsync("teapot");
        await chat.Button("Save").ClickAsync();
        await Expect(chat.Button("Saved")).ToBeVisibleAsync();
        await chat.SayAsync("tell me about it");
        await Expect(chat.Text).ToContainTextAsync("*big*");
        await chat.SayAsync(Markup);

        await Expect(chat.Questions.Last).ToHaveTextAsync(Markup);
        await Expect(chat.Thread.Locator("img, a, b, i, em, [hx-get]")).ToHaveCountAsync(0);
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task A_wish_list_is_matched_line_by_line_and_a_wrong_file_is_refused(bool script)
    {
        var chat = await OpenAsync(script);
        await AttachAsync(chat, "list.pdf", Encoding.UTF8.GetBytes("%PDF-1.7"));
        await chat.SendAsync("her list");
        await Expect(chat.Problem).ToContainTextAsync("text or CSV");
        await Expect(chat.Box).ToHaveValueAsync("her list");

        await AttachAsync(chat, "list.txt", Encoding.UTF8.GetBytes("- a trowel\r\n- jigsaw puzzle\r\n- helicopter\r\n"));
        await chat.SayAsync("");

        await Expect(chat.Cards).ToHaveTextAsync([new Regex("trowel", RegexOptions.IgnoreCase), new Regex("jigsaw|puzzle", RegexOptions.IgnoreCase)]);
        await Expect(chat.Text).ToContainTextAsync("helicopter");
        await Expect(chat.Page.GetByText("Attached: list.txt")).ToBeVisibleAsync();
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task A_photo_is_offered_only_when_the_model_sees_images(bool script)
    {
        await Expect((await OpenAsync(script)).Page.Locator("[type=file]")).Not.ToHaveAttributeAsync("accept", new Regex("image"));
        var chat = await OpenAsync(script, Stage.WithModel.Address);

        await AttachAsync(chat, "shelf.jpg", [0xFF, 0xD8, 0xFF, 0xE0, 1, 2, 3]);
        await chat.SayAsync(Gardening + Mark);

        Assert.Contains(Stage.Model.RequestsFor(ModelJob.Read), request => request.Body.ToJsonString().Contains("data:image/jpeg;base64,/9j/4AECAw=="));
    }

    [Fact]
    public async Task Our_rate_limit_says_how_long_to_wait_and_keeps_the_text()
    {
        await using var app = await TestApp.StartAsync(new() { ["Limits:MessagesPerMinute"] = "1" });
        var chat = await WithCardsAsync(site: app.Address);

        await chat.SendAsync("and a book");

        await Expect(chat.Problem).ToContainTextAsync(new Regex(@"Try again in \d+ s"));
        await Expect(chat.Box).ToHaveValueAsync("and a book");
        await Expect(chat.Button("Retry")).ToBeVisibleAsync();
        await Expect(chat.Button("Show more")).ToBeVisibleAsync();
    }

    private static async Task AttachAsync(ChatPage chat, string name, byte[] bytes)
    {
        if (!await chat.Page.GetByLabel("A wish list").IsVisibleAsync())
        {
            await chat.ExpandAsync("Attach");
        }

        await chat.Page.GetByLabel("A wish list").SetInputFilesAsync(new FilePayload { Name = name, MimeType = "application/octet-stream", Buffer = bytes });
    }
}
