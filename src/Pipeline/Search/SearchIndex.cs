using System.Diagnostics;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search.Keywords;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Meaning;
using GiftChat.Pipeline.Search.Retrieval;
using GiftChat.Pipeline.Understanding;
using GiftChat.Pipeline.Understanding.Readers;

namespace GiftChat.Pipeline.Search;

/// <summary>One catalogue, ready to search. A product's row is its place in <see cref="Products"/>.</summary>
internal sealed class SearchIndex
{
    private readonly Dictionary<string, int> rowById;
    private volatile Retriever retriever;
    private long lastSearch;

    /// <param name="openKeywords">When null, they are indexed in memory.</param>
    public SearchIndex(CatalogInfo catalog, IReadOnlyList<Product> products, Func<KeywordIndex>? openKeywords = null)
    {
        Catalog = catalog;
        Products = products;
        var keywords = Task.Run(openKeywords ?? (() => KeywordIndex.InMemory(products)));
        Vocabulary = new(products);
        rowById = products.Index().ToDictionary(item => item.Item.Id, item => item.Index);
        Keywords = keywords.GetAwaiter().GetResult();
        TypicalPrice = Traits.Select(traits => traits.Price).Order().ElementAtOrDefault(products.Count / 2);
        retriever = new Retriever(this, meaning: null);
    }

    public CatalogInfo Catalog { get; }

    public IReadOnlyList<Product> Products { get; }

    public CatalogVocabulary Vocabulary { get; }

    public KeywordIndex Keywords { get; }

    public Traits[] Traits => Keywords.Traits;

    /// <summary>Worked out when first wanted, so that the server listens sooner.</summary>
    public CatalogText Text => field ??= new(Products);

    public ILookup<int, int> RowsByShelf => field ??= Enumerable.Range(0, Products.Count).ToLookup(row => Traits[row].Shelf);

    /// <summary>Null until there is search by meaning.</summary>
    public ShopSense? Sense { get; private set; }

    public double TypicalPrice { get; }

    public Product? Find(string productId) => RowOf(productId) is { } row ? Products[row] : null;

    public int? RowOf(string productId) => rowById.TryGetValue(productId, out var row) ? row : null;

    public ValueTask<Pool> RetrieveAsync(Brief brief, CancellationToken cancellation = default)
    {
        Volatile.Write(ref lastSearch, Stopwatch.GetTimestamp());
        return retriever.PoolAsync(brief, cancellation);
    }

    /// <summary>Adds search by meaning in one step, and with it drops what was cached without.</summary>
    public void Attach(MeaningIndex meaning) => (retriever, Sense) = (new Retriever(this, meaning), Stock.SenseOf(this, meaning));

    public bool WasSearchedWithin(TimeSpan span) => Stopwatch.GetElapsedTime(Volatile.Read(ref lastSearch)) < span;
}
