using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Turns;

/// <summary>Runs the steps of a turn in order, times them, and names the outcome. It never throws.</summary>
internal sealed partial class TurnPipeline(
    IEnumerable<IStep> steps, TurnReader reader, SearchIndexer indexer, Timeouts timeouts, TimeProvider time, ILogger<TurnPipeline> log)
{
    public const int HistoryLength = 12;

    // A step that waits on a model has the same time-outs, and this long to fall back before the turn is given up.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    private readonly IStep[] steps = [.. steps];

    public async Task<Answer> AnswerAsync(LiveTurn live, Action<Answer> publish)
    {
        var started = time.GetTimestamp();
        var timings = new Dictionary<string, double>();
        var latest = live.Current.Answer;
        using var cancellation = new CancellationTokenSource();
        await using var watchdog = time.CreateTimer(
            _ => live.Stop(HasContent(latest) ? Fault.Stalled : Fault.Timeout), null, timeouts.Request + Grace, Timeout.InfiniteTimeSpan);

        void OnUpdate(Answer answer)
        {
            latest = answer;
            if (HasContent(answer))
            {
                timings.TryAdd("firstContent", Since(started));
                watchdog.Change((timeouts.Inactivity > timeouts.Request ? timeouts.Inactivity : timeouts.Request) + Grace, Timeout.InfiniteTimeSpan);
            }

            publish(answer);
        }

        Fault? fault = null;
        try
        {
            var work = RunStepsAsync(await ContextAsync(live.Current, OnUpdate), timings, cancellation.Token);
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
            LogFailed(error, live.Current.ConversationId, live.Current.Id);
            fault ??= Fault.Internal;
        }

        timings["total"] = Since(started);
        return latest with { Timings = timings, Fault = fault, Outcome = OutcomeOf(latest, fault) };
    }

    private static bool HasContent(Answer answer) => answer.Text.Length > 0 || answer.Cards is { Count: > 0 };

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

    private async Task RunStepsAsync(TurnContext turn, Dictionary<string, double> timings, CancellationToken cancellation)
    {
        foreach (var step in steps)
        {
            cancellation.ThrowIfCancellationRequested();
            var started = time.GetTimestamp();
            await step.RunAsync(turn, cancellation);
            timings[step.Name] = Since(started);
        }
    }

    private double Since(long timestamp) => Math.Round(time.GetElapsedTime(timestamp).TotalMilliseconds, 2);

    [LoggerMessage(LogLevel.Error, "Turn {TurnId} of {ConversationId} failed")]
    private partial void LogFailed(Exception error, string conversationId, string turnId);
}
