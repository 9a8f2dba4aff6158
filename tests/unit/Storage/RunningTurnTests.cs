using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Storage;
using GiftChat.Pipeline.Turns;
using Microsoft.Extensions.Hosting;

namespace GiftChat.UnitTests.Storage;

public abstract class RunningTurnTests(Store kind) : StoreTest(kind)
{
    [Fact]
    public async Task A_request_sent_many_times_at_once_runs_once()
    {
        await ServeAsync();
        var request = Request("hello");

        var turns = await Task.WhenAll(Enumerable.Range(0, 16).Select(_ => Task.Run(() => SayAsync(request))));
        await SayAsync(request with { ConversationId = Ids.New() });

        Assert.All(turns, turn => Assert.Equal((request.TurnId, HeldStep.Whole), (turn.Id, turn.Answer.Text)));
        Assert.Equal((1, 1, 1), (Step.Runs, await CountAsync("conversations"), await CountAsync("conversations WHERE turn_count = 1")));
        await Eventually.TrueAsync(() => App.Service<LiveTurns>().Count == 0);
    }

    [Fact]
    public async Task Of_many_messages_at_once_one_runs_and_the_others_are_refused()
    {
        await ServeAsync();

        var attempts = await Task.WhenAll(Enumerable.Range(0, 16).Select(_ => Record.ExceptionAsync(() => StartAsync(Request("hold"))).AsTask()));

        Assert.Equal(15, attempts.Count(error => error is RefusedException { Reason: Refusal.Busy }));
        Assert.Equal(1, await CountAsync("turns"));
    }

    [Fact]
    public async Task Stop_keeps_the_partial_text_and_is_only_the_visitors_to_use()
    {
        var runner = (await ServeAsync()).Service<TurnRunner>();
        var turn = await StartAsync(Request("hold"));
        var watch = Follow(turn.Id);
        await watch.TextAsync();

        await runner.StopAsync("other", turn.Id);
        Assert.True((await StoredAsync(turn.Id)).IsRunning);
        await runner.StopAsync(Visitor, turn.Id);

        Assert.Equal(Fault.Stopped, (await watch.EndAsync()).Answer.Fault);
        Assert.Equal(HeldStep.Partial, (await StoredAsync(turn.Id)).Answer.Text);
    }

    [Fact]
    public async Task Deleting_a_conversation_ends_its_turn_and_its_streams()
    {
        await ServeAsync();
        var watch = Follow((await StartAsync(Request("hold"))).Id);
        await watch.TextAsync();

        await App.Service<ConversationStore>().DeleteAsync(Visitor, ConversationId);

        Assert.Equal(Fault.Deleted, (await watch.EndAsync()).Answer.Fault);
        Assert.Equal((1, 0), (Step.Cancelled, await CountAsync("turns") + await CountAsync("shown_products")));
    }

    [Fact]
    public async Task A_failed_save_is_retried_silently_and_no_card_is_shown_before_it_is_stored()
    {
        var failures = 0;
        (await ServeAsync()).Service<Database>().Failed += _ => failures++;
        var turn = await StartAsync(Request("wait"));
        var watch = new Watch(App, Visitor, turn.Id, longestSilence: TimeSpan.FromMilliseconds(20));

        await WhileLockedAsync(async () =>
        {
            Step.Released.SetResult();
            await Eventually.TrueAsync(() => failures > 0 && watch.Updates.Count > 10 && App.Service<LiveTurns>().Find(turn.Id)!.HasUnstoredCards);
            Assert.Empty(watch.Events);
        });

        Assert.Equal(Outcome.Recommended, (await watch.EndAsync()).Answer.Outcome);
        Assert.Equal(HeldStep.Whole, (await StoredAsync(turn.Id)).Answer.Text);
    }

    [Fact]
    public async Task A_stream_does_not_wait_for_ever_on_a_store_that_stays_locked()
    {
        await ServeAsync(new() { ["Timeouts:Inactivity"] = "00:00:00.1" });
        var turn = await StartAsync(Request("wait"));

        await WhileLockedAsync(async () =>
        {
            Step.Released.SetResult();
            Assert.Equal(Fault.Interrupted, (await Follow(turn.Id).EndAsync()).Answer.Fault);
        });

        await Eventually.TrueAsync(async () => (await StoredAsync(turn.Id)).Answer.Fault == Fault.Interrupted);
    }

    [Fact]
    public async Task A_stored_turn_that_a_busy_server_has_yet_to_run_is_not_marked_until_it_loses_its_place()
    {
        var (running, writer) = ((await ServeAsync()).Service<LiveTurns>(), App.Service<TurnWriter>());
        var request = Request("slow to start");
        var place = running.Reserve(request.TurnId);
        await writer.BeginAsync(request);

        // A later turn with no place shows that the supervisor has had its look.
        var abandoned = await writer.BeginAsync(Request("abandoned") with { ConversationId = Ids.New() });
        Assert.Equal(Fault.Interrupted, (await Follow(abandoned!.Id).EndAsync()).Answer.Fault);
        Assert.True((await StoredAsync(request.TurnId)).IsRunning);

        running.Leave(place);
        Assert.Equal(Fault.Interrupted, (await Follow(request.TurnId).EndAsync()).Answer.Fault);
    }

    [Fact]
    public async Task A_turn_whose_server_is_gone_is_marked_and_one_whose_server_lives_is_not()
    {
        await ServeAsync();
        await using var store = OpenAgain();
        await using var alive = Peers.Of(store, new(App.DataFolder));
        Assert.True(await alive.AnyAliveAsync());
        await alive.JoinAsync();
        var attended = await new TurnWriter(store, alive, TimeProvider.System).BeginAsync(Request("attended") with { ConversationId = Ids.New() });
        await using var gone = new SqlitePeers(new(App.DataFolder));
        var writer = new TurnWriter(store, gone, TimeProvider.System);
        var orphan = await writer.BeginAsync(Request("orphan"));

        Assert.Equal(Fault.Interrupted, (await Follow(orphan!.Id).EndAsync()).Answer.Fault);

        Assert.True((await StoredAsync(attended!.Id)).IsRunning);
        Assert.False(await writer.SaveAsync(orphan));
    }

    [Fact]
    public async Task A_stop_that_the_turns_own_server_does_not_answer_is_made_in_the_store()
    {
        var runner = (await ServeAsync()).Service<TurnRunner>();
        await using var store = OpenAgain();
        await using var deaf = Peers.Of(store, new(App.DataFolder));
        await deaf.JoinAsync();
        var turn = await new TurnWriter(store, deaf, TimeProvider.System).BeginAsync(Request("elsewhere"));

        await runner.StopAsync(Visitor, turn!.Id);

        Assert.Equal(Outcome.Stopped, (await StoredAsync(turn.Id)).Answer.Outcome);
    }

    [Theory]
    [InlineData("00:00:20", true)]
    [InlineData("00:00:00.1", false)]
    public async Task Shutdown_lets_a_turn_finish_in_time_or_marks_it_and_ends_its_stream_either_way(string grace, bool finishes)
    {
        using var shopper = (await ServeAsync(new() { ["Timeouts:Shutdown"] = grace })).NewShopper();
        var stream = shopper.StreamAsync(new { message = "hold" }).ToListAsync();
        await Eventually.TrueAsync(async () => await CountAsync("shown_products") == 1);

        var stopping = App.Service<IHost>().StopAsync();
        await Eventually.TrueAsync(() => App.Service<LiveTurns>().IsClosing);
        await RefusedAsync(Refusal.Overloaded, () => StartAsync(Request("late")));
        if (finishes)
        {
            Assert.False(await shopper.IsHealthyAsync());
            Step.Released.SetResult();
        }

        await stopping;
        Assert.Equal(finishes ? "done" : "error", (await stream)[^1].Name);
        Assert.Equal(finishes ? 0 : 1, await CountAsync($"turns WHERE answer LIKE '%{HeldStep.Partial}%interrupted%'"));
        Assert.Equal(0, await CountAsync("turns WHERE running_on IS NOT NULL"));
    }

    public sealed class OnSqlite() : RunningTurnTests(Store.Sqlite);

    public sealed class OnPostgres() : RunningTurnTests(Store.Postgres);
}
