namespace GiftChat.Pipeline.Catalog;

/// <summary>What is known of a catalogue before its products have been written.</summary>
internal sealed record CatalogDraft(string Currency, bool IsSample = false)
{
    public string? Fingerprint { get; init; }

    /// <summary>Asked at the moment of the switch, while no other import can make one, about the catalogue that is live then.</summary>
    public Func<CatalogInfo?, bool> MayReplace { get; init; } = _ => true;
}
