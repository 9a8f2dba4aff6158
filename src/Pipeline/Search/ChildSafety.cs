using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search.Text;

namespace GiftChat.Pipeline.Search;

/// <summary>Keeps what is adult, alcoholic or dangerous from children, and respects the ages that a listing states.</summary>
internal static class ChildSafety
{
    public const int AdultAge = 18;

    private static readonly WordList AdultsOnly = new("adults-only");
    private static readonly WordList AdultsOnlyAnywhere = new("adults-only-anywhere");
    private static readonly WordList Books = new("book-category");
    private static readonly WordList Children = new("for-children");
    private static readonly WordList Babies = new("for-babies");
    private static readonly WordList GrownUpReading = new("grown-up-reading");
    private static readonly WordList Stories = new("story-category");
    private static readonly WordList AllAgesReading = new("all-ages-reading");
    private static readonly WordList Dangerous = new("dangerous");
    private static readonly WordList SmallParts = new("small-parts");

    public static bool Allows(Product product, int age) => AgesFor(product, AgeRange.StatedIn(product)).Includes(age);

    public static AgeRange AgesFor(Product product, AgeRange? stated)
    {
        var category = Words.Spaced(product.Category);
        var name = Words.Spaced(product.Name);
        var isBook = Books.IsIn(category);
        var label = name + Words.Spaced(Shelves.Telling(product.Category));
        var youngest = 0;
        if (AdultsOnlyAnywhere.IsIn(label + Words.Spaced(product.Tags) + Words.Spaced(product.Description))
            || (AdultsOnly.IsIn(label) && !(isBook && (stated is not null || Children.IsIn(category)))))
        {
            youngest = AdultAge;
        }
        else if (stated is null || (isBook && GrownUpReading.IsIn(category)))
        {
            // The maker's own age outranks what we can tell from a word, unless it is the age of a parenting book's subject.
            youngest = isBook ? YoungestReader(category, product) : Dangerous.IsIn(label) ? 16 : SmallParts.IsIn(label) && !Babies.IsIn(label) ? 4 : 0;
        }

        return new AgeRange(Math.Max(youngest, stated?.Min ?? 0), stated?.Max >= youngest ? stated.Max : null);
    }

    private static int YoungestReader(string category, Product book) =>
        Children.IsIn(category) || Babies.IsIn(category) || Children.IsIn(Words.Spaced(book.Tags)) ? 0
        : category.Contains(" young adult ", StringComparison.Ordinal) ? 12
        : GrownUpReading.IsIn(category) ? 16
        : Stories.IsIn(category) && !AllAgesReading.IsIn(category) ? 13
        : 8;
}
