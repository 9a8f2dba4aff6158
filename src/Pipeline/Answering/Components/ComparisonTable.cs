using System.ComponentModel;
using GiftChat.Pipeline.Answering.Model.Grounding;

namespace GiftChat.Pipeline.Answering.Components;

/// <summary>Two or three shown products side by side. Every cell is read from their cards.</summary>
[Description("A table that compares products. Use it only when the shopper is choosing between them.")]
internal sealed record ComparisonTable([property: Description("Two or three ids from the request.")] IReadOnlyList<string> ProductIds) : Component
{
    public IReadOnlyList<Card> Cards { get; init; } = [];

    public override ComparisonTable? Validate(Facts facts, FieldErrors errors) =>
        errors.Cards(nameof(ProductIds), ProductIds, facts.Cards, fewest: 2, most: 3) is { } cards
            ? new([.. cards.Select(card => card.Id)]) { Cards = cards }
            : null;
}
