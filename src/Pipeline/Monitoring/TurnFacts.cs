using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Monitoring;

/// <summary>What an ended turn adds to the counts.</summary>
internal static class TurnFacts
{
    /// <param name="history">The turns before it on its branch.</param>
    /// <param name="replaced">The turn that it is an edit or a retry of.</param>
    public static IEnumerable<Fact> Of(Answer answer, IReadOnlyList<Turn> history, Turn? replaced) =>
    [
        .. Ending(answer),
        .. Trouble(answer, isRetry: replaced?.Answer.Outcome == Outcome.Failed),
        .. ModelUse(answer.Model),
        .. Wish(answer.Reading, [.. history.Append(replaced).Select(turn => turn?.Answer.Reading?.Brief).OfType<Brief>()]),
    ];

    public static bool HasContent(this Answer answer) => answer.Text.Length > 0 || answer.Cards is { Count: > 0 };

    private static IEnumerable<Fact> Ending(Answer answer)
    {
        yield return new(Measure.Turns, answer.Outcome!.Label());
        yield return new(Measure.Delivered, Amount: answer.Cards?.Count ?? 0);
        foreach (var card in answer.Cards ?? [])
        {
            yield return new(Measure.Shown, card.Id);
        }

        if (answer is { Outcome: Outcome.Failed, Fault: { } fault })
        {
            yield return new(Measure.Errors, fault.Type);
            yield return new(Measure.Partial, Amount: answer.HasContent() ? 1 : 0);
        }
    }

    // A turn counts towards an alert once, however often the thing went wrong in it, so a rate never passes 100%.
    private static IEnumerable<Fact> Trouble(Answer answer, bool isRetry)
    {
        var turnTimedOut = IsTimeout(answer.Fault?.Type);
        if (turnTimedOut || IsTimeout(answer.Model?.Fallback))
        {
            yield return new(Measure.Timeouts, turnTimedOut ? "turn" : "model");
            yield return new(Measure.Trouble, Alert.Timeouts.Name);
        }

        if (answer.Outcome == Outcome.Failed)
        {
            yield return new(Measure.Trouble, Alert.Errors.Name);
        }

        if (isRetry)
        {
            yield return new(Measure.Retries, answer.Outcome switch { Outcome.Failed => "failed", Outcome.Stopped => "stopped", _ => "succeeded" });
        }

        if (isRetry || answer.Model?.Retries > 0)
        {
            yield return new(Measure.Trouble, Alert.Retries.Name);
        }

        if (answer.Model is { MalformedFrames: > 0 } or { InvalidOutputs: > 0 })
        {
            yield return new(Measure.Trouble, Alert.ParseErrors.Name);
        }
    }

    private static bool IsTimeout(string? cause) => cause == Fault.Timeout.Type || cause == Fault.Stalled.Type;

    private static IEnumerable<Fact> ModelUse(ModelUse? model) => model is null ? [] :
    [
        new(Measure.Tokens, "input", Math.Max(0, model.InputTokens)),
        new(Measure.Tokens, "output", Math.Max(0, model.OutputTokens)),
        new(Measure.ModelRetries, Amount: model.Retries),
        new(Measure.ParseErrors, Amount: model.MalformedFrames),
        new(Measure.ValidationErrors, "model", model.InvalidOutputs),
        new(Measure.NetworkErrors, "model", model.Fallback is "unreachable" or "cut-short" ? 1 : 0),
        .. model.Fallback is { } reason ? [new Fact(Measure.Fallbacks, reason)] : Array.Empty<Fact>(),
    ];

    // The brief is carried from turn to turn. Only what is new counts, or "show more" would make one father into five.
    private static IEnumerable<Fact> Wish(Reading? reading, List<Brief> earlier)
    {
        if (reading is null)
        {
            yield break;
        }

        yield return new(Measure.Intents, reading.Intent.Label());
        (Measure, Func<Brief, string?>)[] fields =
        [
            (Measure.Recipients, brief => brief.Recipient),
            (Measure.Occasions, brief => brief.Occasion),
            // "Cheaper" lowers the budget by our own sum, which the shopper never named.
            (Measure.Budgets, brief => brief.Budget is { } budget && reading.Intent != Intent.Cheaper ? BudgetBand.Of(budget) : null),
        ];
        foreach (var (measure, valueIn) in fields)
        {
            if (valueIn(reading.Brief) is { } value && !earlier.Exists(brief => valueIn(brief) == value))
            {
                yield return new(measure, value);
            }
        }
    }
}
