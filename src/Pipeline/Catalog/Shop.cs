namespace GiftChat.Pipeline.Catalog;

/// <summary>The shop's settings, held in memory because every page reads them.</summary>
internal sealed class Shop
{
    public ShopSettings Settings { get; set; } = new();
}
