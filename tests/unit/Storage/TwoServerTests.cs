using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Turns;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Time.Testing;

namespace GiftChat.UnitTests.Storage;

public sealed class TwoServerTests() : StoreTest(Store.Postgres)
{
    [Fact]
    public async Task A_turn_is_streamed_stopped_and_retried_from_another_server()
    {
        await ServeAsync();
        // Its clock stands still, so it never looks again by itself: only a notification can wake its stream.
        var other = await ServeAsync(adjust: builder => builder.Services.AddSingleton<TimeProvider>(new FakeTimeProvider(DateTimeOffset.UtcNow)));
        var request = Request("hold");
        var watch = Follow(request.TurnId, other);

        await StartAsync(request);
        await watch.TextAsync();
        await RefusedAsync(Refusal.Busy, () => StartAsync(Request("too early"), other));
        Assert.Equal(request.TurnId, (await StartAsync(request, other)).Id);
        await other.Service<TurnRunner>().StopAsync(Visitor, request.TurnId).WaitAsync(TimeSpan.FromMinutes(1));

        var stopped = (await watch.EndAsync()).Answer;
        Assert.Equal((Outcome.Stopped, HeldStep.Partial, 1, 1), (stopped.Outcome, stopped.Text, Step.Runs, Step.Cancelled));
        var retried = await SayAsync(Request("again") with { InPlaceOf = request.TurnId }, other);
        Assert.Equal(("p1", "p2"), (stopped.Cards![0].Id, retried.Answer.Cards![0].Id));
    }

    [Fact]
    public async Task A_server_that_shuts_down_ends_its_streams_of_another_servers_turn_and_leaves_the_turn_running()
    {
        await ServeAsync();
        var other = await ServeAsync();
        var turn = await StartAsync(Request("hold"));
        var watch = Follow(turn.Id, other);
        await watch.TextAsync();

        await other.Service<IHost>().StopAsync();

        Assert.Equal(Fault.Interrupted, (await watch.EndAsync()).Answer.Fault);
        Assert.True((await StoredAsync(turn.Id)).IsRunning);
    }

    [Fact]
    public async Task Both_servers_and_their_running_turn_outlive_a_crash_of_PostgreSQL()
    {
        Needs.Program("PostgreSQL", Postgres.IsInstalled);
        await using var postgres = await Postgres.StartAsync();
        Dictionary<string, string> settings = new() { ["Database"] = await postgres.NewDatabaseAsync() };
        await using var one = await Step.ServeAsync(settings);
        await using var other = await Step.ServeAsync(settings);
        using var shopper = other.NewShopper();
        var watch = Follow((await StartAsync(Request("hold"), one)).Id, other);
        await watch.TextAsync();

        await postgres.HaltAsync();
        await Eventually.TrueAsync(async () => !await shopper.IsHealthyAsync());
        await RefusedAsync(Refusal.Storage, () => StartAsync(Request("meanwhile"), other));
        Step.Released.SetResult();
        await postgres.ResumeAsync();

        var answer = (await watch.EndAsync()).Answer;
        Assert.Equal((Outcome.Recommended, HeldStep.Whole), (answer.Outcome, answer.Text));
        await Eventually.TrueAsync(shopper.IsHealthyAsync);
        Assert.Equal("p2", (await SayAsync(Request("after"), other)).Answer.Cards![0].Id);
    }
}
