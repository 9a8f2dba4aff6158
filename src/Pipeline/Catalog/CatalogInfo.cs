namespace GiftChat.Pipeline.Catalog;

/// <summary>One imported catalogue. <paramref name="Version"/> is new with every import.</summary>
internal sealed record CatalogInfo(string Version, string Currency, int ProductCount, bool IsSample, DateTimeOffset ImportedAt)
{
    /// <summary>Tells the file that a server was started with from any other.</summary>
    public string? Fingerprint { get; init; }
}
