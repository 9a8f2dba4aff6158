using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Search;

/// <summary>One catalogue, ready to search.</summary>
internal sealed class SearchIndex(CatalogInfo catalog, IReadOnlyList<Product> products)
{
    private readonly Dictionary<string, Product> byId = products.ToDictionary(product => product.Id);

    public CatalogInfo Catalog => catalog;

    public IReadOnlyList<Product> Products => products;

    public CatalogVocabulary Vocabulary { get; } = new(products);

    public Product? Find(string productId) => byId.GetValueOrDefault(productId);
}
