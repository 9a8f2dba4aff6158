using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering;

/// <summary>One fact of a brief, in the brief's language.</summary>
/// <param name="Label">What kind of fact: "Budget".</param>
/// <param name="Value">The fact, which the shopper could also type: "up to €20". For a topic, its label.</param>
internal sealed record Pill(BriefField Field, string Label, string Value);

internal static class Pills
{
    public static IReadOnlyList<Pill> Of(Brief brief, SearchIndex index)
    {
        var phrases = Phrases.For(brief.Language);
        return [.. Enum.GetValues<BriefField>().SelectMany(field =>
            Values(field, brief, index, phrases).OfType<string>().Select(value => new Pill(field, phrases[$"pill.{field}"], value)))];
    }

    /// <summary>"up to €20", or null when the budget has no bounds.</summary>
    public static string? Describe(this Budget? budget, Phrases phrases, string currency) => budget switch
    {
        { Min: { } min, Max: { } max } => phrases["budget.between", ("min", phrases.Amount(min, currency)), ("max", phrases.Amount(max, currency))],
        { Max: { } max } => phrases["budget.max", ("max", phrases.Amount(max, currency))],
        { Min: { } min } => phrases["budget.min", ("min", phrases.Amount(min, currency))],
        _ => null,
    };

    private static string?[] Values(BriefField field, Brief brief, SearchIndex index, Phrases phrases) => field switch
    {
        BriefField.Recipient => [phrases.Find($"recipient.{brief.Recipient}")],
        BriefField.Age => [Age(brief, phrases)],
        BriefField.Occasion => [phrases.Find($"occasion.{brief.Occasion}")],
        BriefField.Budget => [brief.Budget.Describe(phrases, index.Catalog.Currency)],
        BriefField.Interests => [.. brief.Interests.Select(topic => topic.Label)],
        BriefField.Exclusions => [.. brief.Exclusions.Select(topic => topic.Label)],
        BriefField.ProductType => [brief.ProductType?.Label],
        BriefField.Author => [brief.Author],
        BriefField.SimilarTo when brief.SimilarTo is { } id =>
            [index.Find(id) is { } product ? PlainText.Shorten(ReadableName.Of(product.In(brief.Language)), 60) : phrases["pill.gone"]],
        BriefField.IsPopular when brief.IsPopular => [phrases["pill.popular"]],
        _ => [],
    };

    private static string? Age(Brief brief, Phrases phrases) => brief.Age switch
    {
        null => phrases.Find($"age.{brief.AgeGroup}"),
        0 => phrases["age.baby"],
        { } years => phrases[years == 1 ? "age.year" : "age.years", ("count", years)],
    };
}
