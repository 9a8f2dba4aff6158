using System.Diagnostics;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Monitoring;
using GiftChat.Pipeline.Turns.Steps;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Turns;

/// <summary>The stopwatch and the spans of one running turn.</summary>
internal sealed class TurnTrace : IDisposable
{
    public const string FirstContent = "firstContent";
    public const string Total = "total";

    /// <summary>The steps from retrieval to the cards, which the API reports as one tool.</summary>
    private const string SearchTool = "product-search";

    private readonly Dictionary<string, double> timings = [];
    private readonly Turn turn;
    private readonly Recorder recorder;
    private readonly TimeProvider time;
    private readonly ILogger log;
    private readonly IDisposable? scope;
    private readonly Activity? span;
    private readonly long started;
    private long? searchStarted;

    public TurnTrace(Turn turn, Recorder recorder, TimeProvider time, ILogger log)
    {
        (this.turn, this.recorder, this.time, this.log, started) = (turn, recorder, time, log, time.GetTimestamp());

        // A turn outlives its request, and a shopper's headers must not decide whether it is traced: it is a root.
        Activity.Current = null;
        span = recorder.Spans.StartActivity("turn")?.SetTag("giftchat.conversation.id", turn.ConversationId).SetTag("giftchat.turn.id", turn.Id);
        scope = log.BeginScope(new TurnScope(turn.ConversationId, turn.Id));
        recorder.InFlight.Add(1);
    }

    public string? LastStep { get; private set; }

    public async ValueTask RunAsync(IStep step, TurnContext context, CancellationToken cancellation)
    {
        using var stepSpan = recorder.Spans.StartActivity(LastStep = step.Name);
        var stepStarted = time.GetTimestamp();
        log.StepStarted(turn.ConversationId, turn.Id, step.Name);
        if (step is Retrieve && context.Reading.WantsCards)
        {
            searchStarted = stepStarted;
            log.ToolStarted(turn.ConversationId, turn.Id, SearchTool);
        }

        try
        {
            await step.RunAsync(context, cancellation);
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested)
        {
            stepSpan?.SetStatus(ActivityStatusCode.Error).SetTag("error.type", error.GetType().FullName);
            throw;
        }
        finally
        {
            var elapsed = timings[step.Name] = Since(stepStarted);
            recorder.Sample(Measure.Step, elapsed, step.Name);
            log.StepFinished(turn.ConversationId, turn.Id, step.Name, elapsed);
        }

        if (step is ShowCards && searchStarted is { } since)
        {
            var searched = Since(since);
            log.ToolFinished(turn.ConversationId, turn.Id, SearchTool, searched, context.Answer.Pool?.FinalCandidates, context.Answer.Cards?.Count ?? 0);
        }
    }

    public void Updated(Answer before, Answer after)
    {
        if (after.HasContent() && timings.TryAdd(FirstContent, Since(started)))
        {
            recorder.Sample(Measure.FirstContent, timings[FirstContent]);
        }

        // Working out the events is not free, so it is done only while telemetry listens.
        if (recorder.InFlight.Enabled)
        {
            recorder.Count(Measure.Events, amount: TurnEvent.Between(before, after).Count());
        }
    }

    /// <summary>Stops the watch, and returns the answer with its timings.</summary>
    public Answer End(Answer answer)
    {
        recorder.Sample(Measure.Duration, timings[Total] = Since(started));
        recorder.Count(Measure.Events);
        span?.SetTag("giftchat.outcome", answer.Outcome?.Label())
            .SetTag("giftchat.intent", answer.Reading?.Intent.Label())
            .SetTag("giftchat.cards", answer.Cards?.Count ?? 0)
            .SetTag("giftchat.fallback", answer.Model?.Fallback)
            .SetTag("gen_ai.request.model", answer.Model?.Name)
            .SetTag("gen_ai.usage.input_tokens", answer.Model?.InputTokens)
            .SetTag("gen_ai.usage.output_tokens", answer.Model?.OutputTokens);
        if (answer.Outcome == Outcome.Failed)
        {
            span?.SetStatus(ActivityStatusCode.Error).SetTag("error.type", answer.Fault?.Type);
        }

        return answer with { Timings = timings };
    }

    public void Dispose()
    {
        recorder.InFlight.Add(-1);
        scope?.Dispose();
        span?.Dispose();
    }

    private double Since(long timestamp) => Math.Round(time.GetElapsedTime(timestamp).TotalMilliseconds, 2);
}
