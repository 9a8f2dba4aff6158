using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Answering.Components;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Web.Api;

/// <summary>The API's own shapes, kept apart from the stored ones so that each can hold still when the other changes.</summary>
internal static class ApiShapes
{
    public static object ToApi(this Card card) => new
    {
        card.Id,
        card.Name,
        card.Price,
        card.Currency,
        card.Category,
        Description = string.IsNullOrEmpty(card.Description) ? null : card.Description,
        card.ImageUrl,
        card.Url,
        card.Reason,
        card.Fit,
    };

    public static IEnumerable<object> Products(this Answer answer) => (answer.Cards ?? []).Select(ToApi);

    /// <summary>Every one-tap next message. The API has no components, so a question's options are among them.</summary>
    public static IReadOnlyList<string> Choices(this Answer answer) => [.. answer.Components.SelectMany(slot => slot.Content switch
    {
        OptionList list => list.Options,
        Confirmation confirmation => [confirmation.Accept, confirmation.Decline],
        _ => [],
    }).Union(answer.Suggestions)];

    public static object ContextData(this Answer answer) => answer.Reading?.Brief is not { } brief ? new { } : new
    {
        brief.Language,
        brief.Recipient,
        brief.Age,
        brief.AgeGroup,
        brief.Occasion,
        brief.Budget,
        Interests = OrNull(brief.Interests.Select(topic => topic.Label)),
        Exclusions = OrNull(brief.Exclusions.Select(topic => topic.Label)),
        CategoryHints = OrNull((answer.Cards ?? []).Select(card => card.Category).Where(category => category != "").Distinct()),
        ProductType = brief.ProductType?.Label,
        brief.Author,
        IsPopular = brief.IsPopular ? true : (bool?)null,
    };

    public static object Diagnostics(this Answer answer) => new { PredictedIntent = answer.Reading?.Intent, answer.Reading?.Confidence, answer.Outcome };

    public static object Metrics(this Answer answer) => new
    {
        ContextExtractionMs = answer.Time("understand"),
        MultiSearchMs = answer.Time("retrieve"),
        FunnelMs = answer.Time("funnel"),
        RerankMs = answer.Time("rerank"),
        DiversityMs = answer.Time("diversify"),
        SearchDurationMs = answer.Time("retrieve", "funnel"),
        TtfcHintMs = answer.Time("firstContent"),
        TtfcMs = answer.Time("firstContent"),
        TotalDurationMs = answer.Time("total"),
    };

    public static double Time(this Answer answer, params string[] steps) => Math.Round(steps.Sum(answer.Timings.GetValueOrDefault), 2);

    public static string Explain(this Fault fault, Turn turn) => Phrases.For(turn.Language)[$"fault.{fault.Type}"];

    private static string[]? OrNull(IEnumerable<string> items) => items.ToArray() is { Length: > 0 } some ? some : null;
}

/// <summary>A brief as a client carries it from one request to the next.</summary>
internal sealed record SearchParams(
    string? Recipient, int? Age, string? Occasion, Budget? Budget, string?[]? Interests, string?[]? Exclusions, string? ProductType, string? Author, bool? IsPopular)
{
    private const int MostTopics = 12;

    public static SearchParams From(Brief brief) => new(
        brief.Recipient, brief.Age, brief.Occasion, brief.Budget, [.. brief.Interests.Select(topic => topic.Label)],
        [.. brief.Exclusions.Select(topic => topic.Label)], brief.ProductType?.Label, brief.Author, brief.IsPopular);

    /// <summary>Topics come without search terms: understanding works those out again, and drops values it does not know.</summary>
    public Brief ToBrief(string language) => new(language)
    {
        Recipient = Text(Recipient),
        Age = Age is >= 0 and <= 120 ? Age : null,
        Occasion = Text(Occasion),
        Budget = Budget is { Min: not null } or { Max: not null } ? Budget : null,
        Interests = Topics(Interests),
        Exclusions = Topics(Exclusions),
        ProductType = Topics([ProductType]).FirstOrDefault(),
        Author = Text(Author),
        IsPopular = IsPopular ?? false,
    };

    private static string? Text(string? sent) => PlainText.Shorten(sent, 80) is { Length: > 0 } text ? text : null;

    private static Topic[] Topics(string?[]? labels) => [.. (labels ?? []).Select(Text).OfType<string>().Take(MostTopics).Select(label => new Topic(label, []))];
}
