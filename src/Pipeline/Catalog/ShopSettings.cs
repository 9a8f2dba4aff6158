using GiftChat.Pipeline.Catalog.Feeds;

namespace GiftChat.Pipeline.Catalog;

/// <summary>How the shop presents itself. What is unset has a built-in default.</summary>
internal sealed record ShopSettings
{
    public string? Name { get; init; }

    /// <summary><c>#rrggbb</c>.</summary>
    public string? AccentColour { get; init; }

    public string? DefaultLanguage { get; init; }

    /// <summary>The currency of files that name none. A price is shown in <see cref="CatalogInfo.Currency"/>.</summary>
    public string? Currency { get; init; }

    /// <summary>What <see cref="ShopLinks"/> builds product links from.</summary>
    public string? Address { get; init; }

    public FeedSettings? Feed { get; init; }

    /// <summary>The suggestions of an empty chat, by language.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Starters { get; init; } = new Dictionary<string, IReadOnlyList<string>>();
}
