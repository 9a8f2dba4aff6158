using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search.Text;

namespace GiftChat.Pipeline.Search.Listings;

/// <summary>Marks a listing by the word lists of <c>labels.txt</c>.</summary>
internal static class Labels
{
    private const int SchoolAge = 6, Teenage = 13;

    private static readonly WordList Books = new("book-category");
    private static readonly WordList Stories = new("story-category");
    private static readonly WordList Supplies = new("supplies");
    private static readonly WordList Wrapping = new("wrapping");
    private static readonly WordList NeverWrapping = new("never-wrapping-category");
    private static readonly WordList Unisex = new("unisex");
    private static readonly WordList Men = new("for-men");
    private static readonly WordList Women = new("for-women");
    private static readonly WordList MenShelf = new("men-shelf");
    private static readonly WordList WomenShelf = new("women-shelf");
    private static readonly WordList SoldByModel = new("sold-by-model");
    private static readonly WordList Pets = new("pet");
    private static readonly WordList PetDepartment = new("pet-department");
    private static readonly WordList AnyAge = new("any-age");
    private static readonly WordList OnRequest = new("on-request");
    private static readonly HashSet<string> OnlyAsHead = WordList.Set("only-as-head");

    private static readonly (Marks Mark, WordList Words)[] Plain =
    [
        (Marks.ForBabies, new("for-babies")), (Marks.ForChildren, new("for-children")), (Marks.ForTeens, new("for-teens")),
        (Marks.ForSmallChildren, new("for-small-children")), (Marks.ChildFavourite, new("child-favourite")),
        (Marks.Addressed, new("addressed")), (Marks.Seasonal, new("seasonal")),
        (Marks.ForPets, new("for-pets")), (Marks.Romantic, new("romantic")),
    ];

    public static Marks Of(Product product, AgeRange? stated, List<string> heads)
    {
        var category = Words.Spaced(product.Category);
        var shelves = Words.Spaced(Shelves.Telling(product.Category));
        var isBook = Books.IsIn(shelves) && !IsBesideBooks(product, heads);

        // A title is not a label: "Little Women" is for anyone, and "Spare" is no spare part.
        var label = isBook ? shelves : Words.Spaced(product.Name) + shelves;
        var thing = WhatItIs(product, heads);
        var plain = PlainMarks(label);
        var marks = plain
            | When(IsChildish(plain, label, stated), Marks.Childish)
            | When(!isBook && OnRequest.IsIn($" {heads.LastOrDefault()} {Words.Of(shelves).LastOrDefault()} "), Marks.OnRequest)
            | When(!isBook && PetDepartment.IsIn(Words.Spaced(Shelves.Of(product.Category).FirstOrDefault())), Marks.ForPets)
            | When(!product.InStock, Marks.SoldOut)
            | When(isBook, Marks.Book)
            | When(isBook && Stories.IsIn(category), Marks.Story)
            | When(isBook && product.Name.Contains("Christmas", StringComparison.OrdinalIgnoreCase), Marks.Seasonal)
            | When(!isBook && Supplies.IsIn(thing), Marks.Supplies)
            | When(!isBook && Wrapping.IsIn(thing) && !NeverWrapping.IsIn(category), Marks.Wrapping)
            | When(!isBook && SoldByModel.IsIn(shelves) && !SaysWhatItIs(product.Name, heads), Marks.ModelName)
            | When(stated is not null, Marks.StatesAge)
            | When(stated is { Min: < 5, Max: null or < 9 }, Marks.ForSmallChildren)
            | When(stated is { Min: < 2 }, Marks.ForBabies)
            | When(stated is { Min: < 8 } or { Max: < 13 }, Marks.ForChildren)
            | Wearer(label + Words.Spaced(product.Tags), shelves);
        return Pets.IsIn(shelves) ? marks & ~(Marks.ForChildren | Marks.ForBabies | Marks.Childish) : marks;
    }

    /// <summary>The marks that a wish asks for by name.</summary>
    public static Marks AskedFor(string spaced) =>
        When(Supplies.IsIn(spaced), Marks.Supplies) | When(Wrapping.IsIn(spaced), Marks.Wrapping) | PlainMarks(spaced)
        | When(IsChildish(PlainMarks(spaced), spaced, stated: null), Marks.Childish) | When(OnRequest.IsIn(spaced), Marks.OnRequest);

    // A bookmark under "Books & stationery".
    private static bool IsBesideBooks(Product product, List<string> heads) =>
        Shelves.Of(product.Category).Where(shelf => Books.IsIn(Words.Spaced(shelf)))
            .All(shelf => Shelves.Alternatives(shelf).Any(part => !Books.IsIn(Words.Spaced(part))))
        && heads.Exists(head => Heads.IsThing(head) && !Heads.IsKindOf(Words.Stem(head), "book"));

    // Not what comes with it ("Pen with spare cartridges"), a word that only describes it ("Ribbon necklace"), or half of a shelf ("Scarves & wraps").
    private static string WhatItIs(Product product, List<string> heads)
    {
        static bool IsDoubtful(string word) => OnlyAsHead.Contains(Words.Stem(word));
        var isNamed = heads.Exists(Heads.IsThing);
        var isOtherThing = heads.Exists(head => Heads.IsThing(head) && !IsDoubtful(head));
        var words = Words.Of(product.Name);

        // A till puts the thing first: "Wrap alphabet poster".
        var leads = words is [var first, var second, ..] && Heads.IsThing(first) && !Heads.IsThing(second);
        var name = words.TakeWhile((word, at) => at == 0 || word != "with")
            .Where((word, at) => !IsDoubtful(word) || (at == 0 && leads) || (heads.Contains(word) && (Heads.IsThing(word) || !isOtherThing)));
        var shelves = Shelves.Of(Shelves.Telling(product.Category))
            .Where(shelf => Shelves.Alternatives(shelf) is var parts && (parts.Length == 1 || !(isNamed || Array.Exists(parts, IsGift))));
        var shelved = shelves.SelectMany(shelf => Words.Of(shelf)).Where(word => !(isNamed && IsDoubtful(word)) || heads.Contains(word));
        return $" {string.Join(' ', name)}  {string.Join(' ', shelved)} ";
    }

    private static bool IsGift(string things) =>
        Words.Of(things).Any(Heads.IsThing) && Words.Spaced(things) is var spaced && !Supplies.IsIn(spaced) && !Wrapping.IsIn(spaced);

    private static Marks PlainMarks(string spaced) => Plain.Aggregate(Marks.None, (found, list) => found | When(list.Words.IsIn(spaced), list.Mark));

    // A lowest age says little alone, since a warning about small parts gives one to earrings too.
    private static bool IsChildish(Marks plain, string label, AgeRange? stated) => stated?.Max < Teenage
        || (plain & (Marks.ForBabies | Marks.ForSmallChildren)) != 0
        || (plain.HasFlag(Marks.ForChildren) && (stated?.Min < SchoolAge || !AnyAge.IsIn(label)));

    // A bicycle called "Whiskey" is no drink, while a "Cat sticker" filed among the bicycles is a sticker.
    private static bool SaysWhatItIs(string name, List<string> heads) =>
        SoldByModel.IsIn(Words.Spaced(name)) || (heads.Exists(Heads.IsThing) && name.Contains(' '));

    private static Marks Wearer(string label, string shelves)
    {
        var men = Men.IsIn(label) || MenShelf.IsIn(shelves);
        var women = Women.IsIn(label) || WomenShelf.IsIn(shelves);
        return men == women || Unisex.IsIn(label) ? Marks.None : men ? Marks.ForMen : Marks.ForWomen;
    }

    private static Marks When(bool condition, Marks mark) => condition ? mark : Marks.None;
}
