using GiftChat.Pipeline.Conversations;

namespace GiftChat.UnitTests.Storage;

public abstract class ConversationTests(Store kind) : StoreTest(kind)
{
    private ConversationStore Conversations => App.Service<ConversationStore>();

    [Fact]
    public async Task An_edit_is_a_branch_and_either_branch_can_be_gone_back_to()
    {
        var turns = (await ServeAsync()).Service<TurnReader>();
        var first = await SayAsync(Request("one"));
        var second = await SayAsync(Request("two"));
        var third = await SayAsync(Request("three: õun 🎁 '; --"));

        var edit = await SayAsync(Request("two again") with { InPlaceOf = second.Id });

        Assert.Equal([second.Id, edit.Id], (await turns.SiblingsAsync(ConversationId))[first.Id]);
        Assert.Equal(["p1", "p2", "p3", "p4"], (await turns.AllAsync(ConversationId)).Select(turn => turn.Answer.Cards![0].Id));
        await Conversations.SwitchBranchAsync(Visitor, ConversationId, second.Id);
        var head = (await Conversations.GetAsync(Visitor, ConversationId)).HeadId;
        Assert.Equal(["two", third.Prompt.Text], (await turns.BranchAsync(ConversationId, head, 2)).Select(turn => turn.Prompt.Text));
    }

    [Fact]
    public async Task Another_visitor_can_neither_see_nor_change_a_conversation()
    {
        await ServeAsync();
        var turn = await SayAsync(Request("mine"));

        await RefusedAsync(Refusal.NotFound, () => StartAsync(Request("theirs") with { Visitor = "other" }));
        await RefusedAsync(Refusal.NotFound, () => StartAsync(Request("theirs") with { Visitor = "other", ConversationId = Ids.New(), TurnId = turn.Id }));
        await RefusedAsync(Refusal.NotFound, () => Conversations.RenameAsync("other", ConversationId, "theirs"));
        await RefusedAsync(Refusal.NotFound, () => Conversations.DeleteAsync("other", ConversationId));
        Assert.Empty(await Conversations.ListAsync("other"));
        await Conversations.EraseAsync("other");
        Assert.Equal("mine", Assert.Single(await Conversations.ListAsync(Visitor)).Title);
    }

    [Fact]
    public async Task An_automatic_title_never_replaces_the_shoppers_own()
    {
        var writer = (await ServeAsync()).Service<TurnWriter>();
        var turn = await StartAsync(Request("wait"));

        await writer.SaveAsync(turn, "Automatic");
        Assert.Equal("Automatic", (await Conversations.GetAsync(Visitor, ConversationId)).Title);
        await Conversations.RenameAsync(Visitor, ConversationId, "Mine");
        await writer.SaveAsync(turn, "Automatic");
        Assert.Equal("Mine", (await Conversations.GetAsync(Visitor, ConversationId)).Title);
    }

    [Fact]
    public async Task Excluded_products_are_remembered_once_and_not_with_every_turn()
    {
        await ServeAsync();
        var request = Request("hello");

        var first = await SayAsync(request with { Prompt = request.Prompt with { ExcludedIds = ["p1", "p2", "p2", "\"õ\\"] } });
        var second = await SayAsync(Request("more"));

        Assert.Equal(("p3", "p4"), (first.Answer.Cards![0].Id, second.Answer.Cards![0].Id));
        Assert.Contains("\"õ\\", await App.Service<TurnReader>().ShownAsync(ConversationId));
        Assert.Empty((await StoredAsync(first.Id)).Prompt.ExcludedIds);
    }

    public sealed class OnSqlite() : ConversationTests(Store.Sqlite);

    public sealed class OnPostgres() : ConversationTests(Store.Postgres);
}
