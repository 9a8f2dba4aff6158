using System.ComponentModel;
using GiftChat.Pipeline.Answering.Model.Grounding;

namespace GiftChat.Pipeline.Answering.Components;

/// <summary>Products in an order, named by id. Everything that shows is read from their cards.</summary>
[Description("Cards of products from the request, in this order.")]
internal sealed record CardList([property: Description("Ids from the request, best first.")] IReadOnlyList<string> ProductIds) : Component
{
    public const int Most = 9;

    public IReadOnlyList<Card> Cards { get; init; } = [];

    public override CardList? Validate(Facts facts, FieldErrors errors) =>
        errors.Cards(nameof(ProductIds), ProductIds, facts.Cards, fewest: 1, Most) is { } cards
            ? new([.. cards.Select(card => card.Id)]) { Cards = cards }
            : null;
}
