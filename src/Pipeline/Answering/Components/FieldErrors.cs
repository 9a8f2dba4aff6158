using System.Text.Json;
using GiftChat.Pipeline.Answering.Model.Grounding;
using GiftChat.Pipeline.Conversations;

namespace GiftChat.Pipeline.Answering.Components;

/// <summary>
/// What is wrong with a model's output, field by field. Each check returns the value that may be used, or null.
/// An error never quotes the value, because errors are stored and shown and the value has failed its check.
/// </summary>
internal sealed class FieldErrors
{
    public const int QuestionLength = 200;
    public const int ReplyLength = 60;

    private readonly List<string> errors = [];

    public IReadOnlyList<string> All => errors;

    /// <summary>What goes back to the model.</summary>
    public string Correction => $"That was not valid. Send it again with these fields put right:\n- {string.Join("\n- ", errors)}";

    public T? Add<T>(string field, string problem)
        where T : class
    {
        errors.Add($"{JsonNamingPolicy.CamelCase.ConvertName(field)}: {problem}");
        return null;
    }

    public string? OneOf(string field, string? value, IReadOnlyList<string> allowed) => string.IsNullOrEmpty(value)
        ? null
        : allowed.FirstOrDefault(known => known.Equals(value, StringComparison.OrdinalIgnoreCase))
            ?? Add<string>(field, $"must be one of {string.Join(", ", allowed)}");

    /// <summary>One line of plain text, grounded like any prose.</summary>
    public string? Text(string field, string? value, int longest, Facts facts)
    {
        if (value?.Length > longest)
        {
            return Add<string>(field, $"must be at most {longest} characters");
        }

        var verdict = new ProseCheck(facts).Check(PlainText.OneLine(value));
        return verdict.Objection is not null ? Add<string>(field, "names a product or price that is not in the request")
            : Words.WithoutEmphasis(verdict.Text).Trim() is { Length: > 0 } text ? text
            : Add<string>(field, "must be plain text, with no address, and not empty");
    }

    /// <summary>The good items, each once. The bad ones, and any past the limit, are dropped.</summary>
    public IReadOnlyList<TResult>? Items<TItem, TResult>(string field, IReadOnlyList<TItem> items, int fewest, int most, Func<string, TItem, TResult?> check)
        where TResult : class
    {
        List<TResult> good = [.. items.Take(2 * most).Select((item, index) => check($"{field}[{index}]", item)).OfType<TResult>().Distinct()];
        if (good.Count > most)
        {
            Add<string>(field, $"must have at most {most} items");
        }

        return good.Count < fewest ? Add<List<TResult>>(field, $"must have at least {fewest} different valid items") : [.. good.Take(most)];
    }

    public IReadOnlyList<Card>? Cards(string field, IReadOnlyList<string> ids, IReadOnlyList<Card> known, int fewest, int most) => Items(
        field, ids, fewest, most, (item, id) => known.FirstOrDefault(card => card.Id == id) ?? Add<Card>(item, "must be the id of a product in the request"));
}
