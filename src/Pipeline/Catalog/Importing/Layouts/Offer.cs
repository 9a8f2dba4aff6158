namespace GiftChat.Pipeline.Catalog.Importing.Layouts;

/// <summary>What one row sells at. Without a price, <paramref name="Refusal"/> says why.</summary>
internal sealed record Offer(decimal Price, bool InStock, LeftOut? Refusal = null)
{
    /// <summary>Stands in when the product's own row has none.</summary>
    public string? ImageUrl { get; init; }

    /// <summary>A product goes by its cheapest variant that can be bought. A fault says more than a row that simply has no price.</summary>
    public bool Beats(Offer? other) => other is null || Rank.CompareTo(other.Rank) < 0;

    private (bool, bool, bool, decimal) Rank => (Refusal is not null, Refusal is { IsFault: false }, !InStock, Price);
}
