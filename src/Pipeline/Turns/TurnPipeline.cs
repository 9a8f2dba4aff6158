using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Monitoring;
using GiftChat.Pipeline.Search;

namespace GiftChat.Pipeline.Turns;

/// <summary>Runs the steps of a turn in order, under a watchdog, and names the outcome. It never throws.</summary>
internal sealed class TurnPipeline(
    IEnumerable<IStep> steps, TurnReader reader, SearchIndexer indexer, TurnMonitor monitor, Timeouts timeouts, TimeProvider time)
{
    public const int HistoryLength = 12;

    // A step that waits on a model has the same time-outs, and this long to fall back before the turn is given up.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    private readonly IStep[] steps = [.. steps];

    public async Task<Answer> AnswerAsync(LiveTurn live, Action<Answer> publish)
    {
        var turn = live.Current;
        var latest = turn.Answer;
        using var trace = monitor.Begin(turn, live.InPlaceOf);
        using var cancellation = new CancellationTokenSource();
        await using var watchdog = time.CreateTimer(
            _ => live.Stop(latest.HasContent() ? Fault.Stalled : Fault.Timeout), null, timeouts.Request + Grace, Timeout.InfiniteTimeSpan);

        void OnUpdate(Answer answer)
        {
            if (answer.HasContent() || answer.Model is not null)
            {
                watchdog.Change((timeouts.Inactivity > timeouts.Request ? timeouts.Inactivity : timeouts.Request) + Grace, Timeout.InfiniteTimeSpan);
            }

            // An update that changes nothing is a sign of life, and not worth a save.
            if (!ReferenceEquals(latest, answer))
            {
                trace.Updated(latest, answer);
                publish(latest = answer);
            }
        }

        Fault? fault = null;
        var course = new TurnCourse();
        try
        {
            var context = await ContextAsync(turn, OnUpdate);
            course = new() { History = context.History, Replaced = live.InPlaceOf is { } id ? await reader.FindAsync(live.Visitor, id) : null };
            var work = RunStepsAsync(context, trace, cancellation.Token);
            if (await Task.WhenAny(work, live.Stopped) != work)
            {
                fault = await live.Stopped;
                await cancellation.CancelAsync();
            }

            await work;
        }
        catch (OperationCanceledException) when (fault is not null)
        {
        }
        catch (Exception error)
        {
            course = course with { Error = error };
            fault ??= Fault.Internal;
        }

        var ended = trace.End(latest with { Fault = fault, Outcome = OutcomeOf(latest, fault) });
        monitor.Ended(turn with { Answer = ended }, course with { LastStep = trace.LastStep });
        return ended;
    }

    private static Outcome OutcomeOf(Answer answer, Fault? fault) => answer switch
    {
        _ when fault == Fault.Stopped => Outcome.Stopped,
        _ when fault is not null => Outcome.Failed,
        { Cards.Count: > 0 } => Outcome.Recommended,
        { Reading.WantsCards: true } => Outcome.NothingFound,
        { Reading.Intent: Understanding.Intent.Clarify } => Outcome.Asked,
        _ => Outcome.Replied,
    };

    private async Task<TurnContext> ContextAsync(Turn turn, Action<Answer> publish)
    {
        var shown = await reader.ShownAsync(turn.ConversationId);
        shown.UnionWith(turn.Prompt.ExcludedIds);
        return new TurnContext(turn, indexer.Current, publish)
        {
            History = await reader.BranchAsync(turn.ConversationId, turn.ParentId, HistoryLength),
            Shown = shown,
        };
    }

    private async Task RunStepsAsync(TurnContext turn, TurnTrace trace, CancellationToken cancellation)
    {
        foreach (var step in steps)
        {
            cancellation.ThrowIfCancellationRequested();
            await trace.RunAsync(step, turn, cancellation);
        }
    }
}
