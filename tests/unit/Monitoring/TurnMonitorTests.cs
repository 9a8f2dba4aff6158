using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.Http.Json;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Monitoring;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.UnitTests.Monitoring;

public class TurnMonitorTests
{
    [Fact]
    public async Task A_failure_and_its_retry_are_counted_and_logged_with_their_ids()
    {
        await using var watched = await Watched.StartAsync();
        var fault = new InvalidOperationException();

        var failed = await watched.TurnAsync(Watched.Recommending(), fault);
        var retried = await watched.TurnAsync(Watched.Recommending(), inPlaceOf: failed);
        await watched.TurnAsync(Watched.Recommending(), inPlaceOf: retried);

        var error = Assert.Single(watched.Logged("error"));
        Assert.Equal([failed.ConversationId, failed.Id, "scripted"], [error.Fields["conversationId"], error.Fields["turnId"], error.Fields["step"]]);
        Assert.Same(fault, error.Error);
        Assert.Equal(["failed", "recommended", "recommended"], watched.Logged("response").Select(line => line.Fields["outcome"]));
        Assert.Equal(
            [3, 1, 1, 1, 1, 1, 3, 0],
            new[] { "turns.started", "conversations", "errors:server", "partial_successes", "retries", "retries:succeeded", "products.delivered", "turns.in_flight" }
                .Select(watched.Metric));

        // Understood, cards, text and the end.
        Assert.Equal(3 * 4, watched.Metric("events"));
    }

    [Fact]
    public async Task What_the_model_did_is_counted_and_a_fallback_is_a_guardrail()
    {
        await using var watched = await Watched.StartAsync();
        var use = new ModelUse("m", "p") { InputTokens = 90, OutputTokens = 7, Retries = 2, MalformedFrames = 3, InvalidOutputs = 4, Fallback = "timeout" };

        var turn = await watched.TurnAsync(Watched.Recommending() with { Model = use });

        Assert.Equal(
            [90, 7, 2, 3, 4, 1, 1, 3],
            new[]
            {
                "model.tokens:input", "model.tokens:output", "model.retries", "parse_errors", "validation_errors:model", "model.fallbacks:timeout",
                "timeouts:model", "turns.troubled",
            }.Select(watched.Metric));
        Assert.Equal(turn.Id, Assert.Single(watched.Logged("guardrail")).Fields["turnId"]);
    }

    [Fact]
    public async Task Duplicates_and_refusals_are_counted_and_an_id_that_was_typed_is_not_logged()
    {
        await using var watched = await Watched.StartAsync();
        using var shopper = watched.App.NewShopper();

        await shopper.StreamAsync(new { message = "a mug", requestId = "once" }).LastAsync();
        await shopper.StreamAsync(new { message = "a mug", requestId = "once" }).LastAsync();
        await shopper.Http.PostAsJsonAsync("api/chat", new { message = " " });
        await shopper.Http.PostAsJsonAsync("api/chat", new { message = "a mug", conversationId = "my secret words" });

        Assert.Equal([1, 1, 2, 1], new[] { "turns.started", "duplicates_prevented", "refusals", "validation_errors:shopper" }.Select(watched.Metric));
        var guardrails = watched.Logged("guardrail");
        Assert.Equal(["duplicate", "empty", "not-found"], guardrails.Select(line => line.Fields["reason"]));
        Assert.Equal([true, true, false], guardrails.Select(line => line.Fields["conversationId"] is not null));
    }

    [Fact]
    public async Task A_turn_is_a_trace_of_its_own_with_a_span_for_each_step()
    {
        await using var watched = await Watched.StartAsync();
        var (source, spans) = (watched.App.Service<Recorder>().Spans, new ConcurrentQueue<Activity>());
        using var listener = new ActivityListener
        {
            ShouldListenTo = other => other == source,
            Sample = (ref _) => ActivitySamplingResult.AllDataAndRecorded,
            ActivityStopped = spans.Enqueue,
        };
        ActivitySource.AddActivityListener(listener);
        using var request = new Activity("request").Start();

        var turn = await watched.TurnAsync(new Answer(), new FormatException("a shopper's words"));

        var (step, root) = (spans.First(), spans.Last());
        Assert.Equal(["scripted", "turn"], spans.Select(span => span.DisplayName));
        Assert.Equal((root.SpanId, null, turn.Id), (step.ParentSpanId, root.ParentId, root.GetTagItem("giftchat.turn.id")));
        Assert.All(spans, span => Assert.Equal((ActivityStatusCode.Error, null), (span.Status, span.StatusDescription)));
    }

    [Fact]
    public void A_wish_counts_once_however_many_turns_carry_it()
    {
        var father = new Brief("en") { Recipient = "father", Budget = new(null, 45) };
        Turn[] history = [new("", "", null, new("", "en"), Watched.Recommending(father), default)];
        IEnumerable<string> Counted(Brief brief, Intent intent, Turn[] before, Turn? replaced = null) =>
            TurnFacts.Of(Watched.Recommending(brief, intent) with { Outcome = Outcome.Recommended }, before, replaced)
                .Where(fact => fact.Measure == Measure.Recipients || fact.Measure == Measure.Budgets || fact.Measure == Measure.Occasions)
                .Select(fact => fact.Label);

        Assert.Equal(["father", "50"], Counted(father, Intent.Search, []));
        Assert.Empty(Counted(father, Intent.ShowMore, history));
        Assert.Empty(Counted(father, Intent.Search, [], replaced: history[0]));
        Assert.Empty(Counted(father with { Budget = new(null, 15) }, Intent.Cheaper, history));
        Assert.Equal(["mother", "birthday"], Counted(father with { Recipient = "mother", Occasion = "birthday" }, Intent.Refine, history));
    }

    [Fact]
    public void Pressing_Stop_and_asking_again_is_no_trouble()
    {
        var stopped = new Answer { Outcome = Outcome.Stopped, Fault = Fault.Stopped };

        var facts = TurnFacts.Of(stopped, [], replaced: new("", "", null, new("", "en"), stopped, default));

        Assert.Equal([new Fact(Measure.Turns, "stopped")], facts.Where(fact => fact.Amount > 0));
    }
}
