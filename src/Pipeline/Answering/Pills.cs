using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering;

/// <summary>One fact of a brief, in the brief's language.</summary>
/// <param name="Label">What kind of fact: "Budget".</param>
/// <param name="Value">The fact, which the shopper could also type: "up to €20". For a topic, its label.</param>
internal sealed record Pill(BriefField Field, string Label, string Value);

internal static class Pills
{
    public static IReadOnlyList<Pill> Of(Brief brief, SearchIndex index) =>
        [.. brief.Interests.Select(topic => new Pill(BriefField.Interests, index.Catalog.Currency, topic.Label))];
}
