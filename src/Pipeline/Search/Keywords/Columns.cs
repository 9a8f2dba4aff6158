namespace GiftChat.Pipeline.Search.Keywords;

/// <summary>The columns of the keyword index. A query may name several, with spaces between.</summary>
internal static class Columns
{
    public const string Name = "name";

    /// <summary>The words of the name that say what the thing is.</summary>
    public const string Head = "head";

    /// <summary>The word that the name ends in, colours and codes aside: most often the very thing.</summary>
    public const string LastWord = "last_word";

    public const string Category = "category";

    /// <summary>The words of the category that say what the thing is.</summary>
    public const string ShelfHead = "shelf_head";

    /// <summary>The category with its mixed aisles, such as "Coffee and tea".</summary>
    public const string Aisle = "aisle";

    public const string Brand = "brand";
    public const string Tags = "tags";
    public const string Description = "description";

    public const string AnyHead = $"{Head} {ShelfHead}";
    public const string Label = $"{Name} {Category} {Brand} {Tags}";
    public const string Anywhere = $"{Label} {Aisle} {Description}";

    public static string[] All { get; } = [Name, Head, LastWord, Category, ShelfHead, Aisle, Brand, Tags, Description];
}
