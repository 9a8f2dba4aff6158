using System.Text.Json.Nodes;

namespace GiftChat.EndToEndTests;

public class HistoryTests(Stage stage) : BrowserTest(stage)
{
    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task Editing_an_earlier_message_makes_a_branch_that_one_can_leave_and_return_to(bool script)
    {
        var chat = await WithCardsAsync(script);
        await chat.SayAsync("show more");

        await chat.ExpandAsync("Edit", chat.Page.Locator("[data-role=user]").First);
        await chat.Page.GetByRole(AriaRole.Textbox, new() { Name = "New wording" }).FillAsync("coffee for my dad");
        await chat.PressAsync(chat.Button("Ask again"));

        await Expect(chat.Questions).ToHaveTextAsync(["coffee for my dad"]);
        await Expect(chat.Page.Locator("[data-branch-index='1'][data-branch-count='2']")).ToHaveCountAsync(2);
        await chat.Button("Previous version").ClickAsync();
        await Expect(chat.Questions).ToHaveTextAsync([Gardening, "show more"]);
        await chat.Button("Next version").ClickAsync();
        await Expect(chat.Questions).ToHaveTextAsync(["coffee for my dad"]);
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task Answering_again_keeps_the_brief_and_repeats_no_product(bool script)
    {
        var chat = await WithCardsAsync(script);
        var before = await chat.CardIdsAsync();

        await chat.ExpandAsync("Rate, redo");
        await chat.PressAsync(chat.Button("Answer again"));

        await Expect(chat.Questions).ToHaveTextAsync([Gardening]);
        await Expect(chat.Page.GetByText("Version 2 of 2")).ToBeVisibleAsync();
        Assert.Equal(6, before.Union(await chat.CardIdsAsync()).Count());
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task An_answer_can_be_copied_with_its_products(bool script)
    {
        var chat = await OpenAsync(script, adjust: options => options.Permissions = ["clipboard-read", "clipboard-write"]);
        await chat.SayAsync(Gardening);
        var (text, names) = (await chat.Text.InnerTextAsync(), await chat.CardNamesAsync());

        await chat.ExpandAsync("Rate, redo");
        await chat.Button("Copy answer").ClickAsync();

        var copied = script ? await chat.Page.EvaluateAsync<string>("navigator.clipboard.readText()") : await chat.Page.Locator("body > pre").InnerTextAsync();
        Assert.StartsWith(text.Trim(), copied);
        Assert.All(names, name => Assert.Contains($"{name}, €", copied));
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task Feedback_and_its_reason_are_bound_to_the_message(bool script)
    {
        var chat = await WithCardsAsync(script);

        await chat.ExpandAsync("Rate, redo");
        await chat.Button("Not helpful").ClickAsync();
        await chat.Page.GetByLabel("Why?").FillAsync("<b>She has these</b>");
        await chat.Button("Add reason").ClickAsync();
        await Expect(chat.Page.Locator("q")).ToHaveTextAsync("<b>She has these</b>");

        var answer = (await ExportAsync(chat))["threads"]![0]!["messages"]![1]!;
        Assert.Equal(("down", "<b>She has these</b>"), ((string?)answer["feedback"]!["rating"], (string?)answer["feedback"]!["reason"]));
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task A_chat_is_titled_and_can_be_renamed_and_after_a_preview_deleted(bool script)
    {
        var chat = await OpenAsync(script);
        await chat.SayAsync("birthday present for my mum");

        await chat.Link("Chats").ClickAsync();
        await Expect(chat.Page.Locator("[data-conversation-id]")).ToContainTextAsync(new Regex(@"Mum.s birthday\s+.*\d:\d\d"));
        await chat.ExpandAsync("Rename");
        await chat.Page.GetByLabel("New name").FillAsync("<i>Sixty</i>");
        await chat.Button("Save name").ClickAsync();
        await chat.Link("Delete: <i>Sixty</i>").Or(chat.Link("Delete : <i>Sixty</i>")).ClickAsync();
        await Expect(chat.Page.GetByRole(AriaRole.Listitem)).ToHaveTextAsync("birthday present for my mum");
        await chat.Button("Delete chat").ClickAsync();

        await Expect(chat.Page.GetByText("The chat has been deleted.")).ToBeFocusedAsync();
        await Expect(chat.Page.GetByText("You have no chats yet.")).ToBeVisibleAsync();
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task Erasing_leaves_nothing_to_export(bool script)
    {
        var chat = await WithCardsAsync(script);
        await chat.Button("Save").First.ClickAsync();
        await Expect(chat.Button("Saved")).ToBeVisibleAsync();
        Assert.Single((await ExportAsync(chat))["shortlist"]!.AsArray());

        await chat.Link("Erase all my data").ClickAsync();
        await Expect(chat.Page.GetByRole(AriaRole.Main)).ToContainTextAsync("your chats (1), your saved products (1)");
        await chat.Button("Erase everything").ClickAsync();
        await Expect(chat.Page.GetByText("has been erased")).ToBeVisibleAsync();

        Assert.Equal("""{"threads":[],"shortlist":[]}""", (await ExportAsync(chat)).ToJsonString());
    }

    [Theory, MemberData(nameof(ScriptOnAndOff))]
    public async Task A_long_history_loads_twenty_turns_at_a_time(bool script)
    {
        var chat = await OpenAsync(script);
        string? conversationId = null;
        for (var turn = 1; turn < 25; turn++)
        {
            var response = await chat.Page.APIRequest.PostAsync("api/chat", new() { DataObject = new { message = $"thanks{new string('!', turn)}", conversationId } });
            conversationId = Regex.Match(await response.TextAsync(), "\"conversationId\":\"(\\w+)").Groups[1].Value;
        }

        await chat.Page.GotoAsync($"c/{conversationId}");
        await chat.SayAsync($"thanks{new string('!', 25)}");
        await Expect(chat.Questions).ToHaveCountAsync(20);
        await chat.Link("Show earlier turns").ClickAsync();

        await Expect(chat.Questions).ToHaveCountAsync(script ? 25 : 5);
        await Expect(chat.Questions.First).ToHaveTextAsync("thanks!");
        await Expect(chat.Link("Show earlier turns")).ToHaveCountAsync(0);
        await chat.Link("Jump to latest").ClickAsync();
        await Expect(chat.Questions.Last).ToHaveTextAsync($"thanks{new string('!', 25)}");
        await Expect(chat.Questions.Last).ToBeInViewportAsync();
    }

    private static async Task<JsonNode> ExportAsync(ChatPage chat)
    {
        await chat.Link("Chats").ClickAsync();
        var download = await chat.Page.RunAndWaitForDownloadAsync(() => chat.Link("Download all my data").ClickAsync());
        return JsonNode.Parse(await File.ReadAllTextAsync(await download.PathAsync()))!;
    }
}
