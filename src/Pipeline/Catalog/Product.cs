namespace GiftChat.Pipeline.Catalog;

/// <summary>One thing the shop sells. Every text is plain text; what the listing leaves out is empty.</summary>
internal sealed record Product(string Id, string Name, decimal Price)
{
    /// <summary>The full path, such as <c>Books &gt; Poetry</c>.</summary>
    public string Category { get; init; } = "";

    /// <summary>The maker, or a book's author.</summary>
    public string Brand { get; init; } = "";

    public string Description { get; init; } = "";

    /// <summary>The shop's own keywords, separated by commas: searched, never shown.</summary>
    public string Tags { get; init; } = "";

    /// <summary>An http(s) address or, in the sample shop, the name of one of our own assets.</summary>
    public string? ImageUrl { get; init; }

    public string? Url { get; init; }

    /// <summary>Set when the file gave no link, so that one is built from the shop's address: the path on that site, or empty if unknown.</summary>
    public string? ShopPath { get; init; }

    public bool InStock { get; init; } = true;

    /// <summary>On the shop's own scale: higher sells better, zero is unknown.</summary>
    public double Popularity { get; init; }

    public IReadOnlyList<Translation> Translations { get; init; } = [];

    /// <summary>The product as a shopper of this language reads it, as far as the shop has translated it.</summary>
    public Product In(string language) => Translations.FirstOrDefault(text => text.Language == language) is { } translated
        ? this with
        {
            Name = translated.Name ?? Name,
            Description = translated.Description ?? Description,
            Category = translated.Category ?? Category,
        }
        : this;
}

internal sealed record Translation(string Language, string? Name, string? Description, string? Category);
