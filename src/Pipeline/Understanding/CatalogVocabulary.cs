using GiftChat.Pipeline.Catalog;

namespace GiftChat.Pipeline.Understanding;

/// <summary>The names that a catalogue teaches us.</summary>
internal sealed class CatalogVocabulary(IReadOnlyList<Product> products)
{
    public IReadOnlySet<string> Brands { get; } = products.Select(product => product.Brand).ToHashSet();
}
