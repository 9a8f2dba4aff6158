namespace GiftChat.Pipeline.Answering.Components;

/// <summary>Products in an order, named by id. Everything that shows is read from their cards.</summary>
internal sealed record CardList(IReadOnlyList<string> ProductIds) : Component
{
    public IReadOnlyList<Card> Cards { get; init; } = [];
}
