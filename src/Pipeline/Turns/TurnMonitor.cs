using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Monitoring;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Turns;

/// <summary>Logs and counts what becomes of each request for a turn. No call waits.</summary>
internal sealed class TurnMonitor(Recorder recorder, Backlog backlog, TimeProvider time, ILogger<TurnMonitor> log)
{
    private const int WishLength = 60;

    public TurnTrace Begin(Turn turn, string? inPlaceOf)
    {
        log.RequestStarted(turn.ConversationId, turn.Id, turn.Prompt.Text.Length, inPlaceOf);
        recorder.Count(Measure.Started);
        recorder.Count(Measure.Conversations, amount: turn.ParentId is null && inPlaceOf is null ? 1 : 0);
        return new TurnTrace(turn, recorder, time, log);
    }

    /// <summary>The request had been made before, and got the turn it made then.</summary>
    public void Duplicate(TurnRequest request)
    {
        log.Guardrail(LogLevel.Information, request.ConversationId, request.TurnId, "duplicate", "replayed");
        recorder.Count(Measure.Duplicates, "repeated");
    }

    /// <param name="request">Null when it was refused before it could be read, or asked for no turn.</param>
    public void Refused(Refusal refusal, TurnRequest? request)
    {
        // An id that is not valid is whatever the sender typed.
        static string? Safe(string? id) => Ids.IsValid(id) ? id : null;

        var reason = refusal.Label();
        var level = refusal is Refusal.Overloaded or Refusal.Storage ? LogLevel.Warning : LogLevel.Information;
        var (conversationId, turnId) = (Safe(request?.ConversationId), Safe(request?.TurnId));
        log.Guardrail(level, conversationId, turnId, reason, "refused");
        recorder.Count(Measure.Refusals, reason);
        if (refusal == Refusal.Busy)
        {
            recorder.Count(Measure.Duplicates, "concurrent");
        }
        else if (refusal is Refusal.Invalid or Refusal.Empty or Refusal.TooLong or Refusal.TooLarge or Refusal.FileType or Refusal.FileEmpty)
        {
            recorder.Count(Measure.ValidationErrors, "shopper");
        }
    }

    /// <summary>The turn's server died under it, and this one has marked it.</summary>
    public void Interrupted(Turn turn) => Ended(turn with { Answer = turn.Answer with { Outcome = Outcome.Failed, Fault = Fault.Interrupted } }, new());

    public void Ended(Turn turn, TurnCourse course)
    {
        Log(turn, course);
        foreach (var (measure, label, amount) in TurnFacts.Of(turn.Answer, course.History, course.Replaced))
        {
            recorder.Count(measure, label, amount);
        }

        foreach (var wish in turn.Answer.Unmet.Select(wish => PlainText.Shorten(wish, WishLength).ToLowerInvariant()).Where(wish => wish != ""))
        {
            backlog.Add(new UnmetWish(turn.ConversationId, wish, time.GetUtcNow().ToUnixTimeMilliseconds()));
        }
    }

    private void Log(Turn turn, TurnCourse course)
    {
        var answer = turn.Answer;
        double? Timing(string name) => answer.Timings.TryGetValue(name, out var milliseconds) ? milliseconds : null;

        if (answer.Model?.Fallback is { } fallback)
        {
            log.Guardrail(LogLevel.Warning, turn.ConversationId, turn.Id, fallback, "fell-back");
        }

        if (answer is { Outcome: Outcome.Failed, Fault: { } fault })
        {
            log.TurnFailed(course.Error, turn.ConversationId, turn.Id, fault.Type, course.LastStep, answer.HasContent(), fault.CanRetry);
        }

        var (outcome, intent) = (answer.Outcome!.Label(), answer.Reading?.Intent.Label());
        var (firstContent, total) = (Timing(TurnTrace.FirstContent), Timing(TurnTrace.Total));
        log.Response(
            turn.ConversationId, turn.Id, outcome, intent, answer.Cards?.Count ?? 0, answer.Text.Length,
            firstContent, total, answer.Model?.Name, answer.Model?.InputTokens, answer.Model?.OutputTokens);
    }
}

/// <summary>What the monitor needs to know of a turn beyond its answer.</summary>
internal sealed record TurnCourse
{
    public IReadOnlyList<Turn> History { get; init; } = [];

    /// <summary>The turn that this one is an edit or a retry of.</summary>
    public Turn? Replaced { get; init; }

    public string? LastStep { get; init; }

    public Exception? Error { get; init; }
}
