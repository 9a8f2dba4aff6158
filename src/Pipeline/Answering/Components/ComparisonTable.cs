namespace GiftChat.Pipeline.Answering.Components;

/// <summary>Two or three shown products side by side. Every cell is read from their cards.</summary>
internal sealed record ComparisonTable(IReadOnlyList<string> ProductIds) : Component
{
    public IReadOnlyList<Card> Cards { get; init; } = [];
}
