using System.Buffers;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search.Text;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Search.Listings;

/// <summary>What is known of a catalogue's text as a whole: its language, and the sentences that it repeats.</summary>
internal sealed class CatalogText(IReadOnlyList<Product> products)
{
    private static readonly SearchValues<char> EstonianLetters = SearchValues.Create("õäöüÕÄÖÜ");
    private static readonly WordList Genres = new("story-category");

    public Boilerplate Boilerplate { get; } = new(products);

    public bool IsEstonian { get; } =
        products.Count(product => (product.Name + product.Category + product.Description).AsSpan().ContainsAny(EstonianLetters)) * 4 > products.Count;

    // A bookshop need not say that its "Romance" and "History" are books.
    private bool IsBookshop { get; } = products.CountBy(product => product.Category).Where(shelf => IsGenre(shelf.Key)).ToList() is { Count: > 1 } genres
        && genres.Sum(genre => genre.Value) * 4 > products.Count;

    private Translator Translator => field ??= new(Lexicon.For("et"));

    /// <summary>A listing with the category that the shop takes for granted.</summary>
    public Product Shelved(Product product) => IsBookshop && !IsOtherGoods(product)
        ? product with { Category = $"Books > {product.Category}" }
        : product;

    /// <summary>A listing in our own rough English, for search alone. Null when the shop gives it in English.</summary>
    public Product? Translated(Product product) => IsEstonian && !product.Translations.Any(text => text is { Language: "en", Name: not null })
        ? Translator.Of(product with { Description = Boilerplate.Strip(product.Description) })
        : null;

    // Not "Classic watches", nor "DVDs > Horror".
    private static bool IsGenre(string category) => !category.Contains('>') && Words.Of(category) is [.., var last]
        && Genres.IsIn(Words.Spaced(category)) && (Genres.IsIn($" {last} ") || !Heads.IsThing(last));

    // "Food and drink" is a shelf of books there; only a mug among the "Mugs" is not one.
    private static bool IsOtherGoods(Product product) => Heads.OfCategory(product.Category, nameTells: false).Select(Words.Stem)
        .Any(shelf => Heads.IsThing(shelf) && !Heads.IsKindOf(shelf, "book")
            && Heads.OfName(product.Name).Exists(head => Heads.IsKindOf(Words.Stem(head), shelf)));
}
