using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.UnitTests.Search;

/// <summary>A small catalogue, searched by keywords alone.</summary>
internal sealed class Shelf(params IEnumerable<Product> products)
{
    public SearchIndex Index { get; } = new(new CatalogInfo("test", "EUR", 0, false, DateTimeOffset.UnixEpoch), [.. products]);

    /// <summary>Each line is <c>name</c> or <c>name | category | description</c>. The name is the id too.</summary>
    public static Shelf Of(params string[] lines) => new(lines.Select(line => Item(line)));

    public static Product Item(string line, decimal price = 10)
    {
        var parts = line.Split('|', StringSplitOptions.TrimEntries);
        return new Product(parts[0], parts[0], price) { Category = parts.ElementAtOrDefault(1) ?? "", Description = parts.ElementAtOrDefault(2) ?? "" };
    }

    /// <summary>A topic from its terms, with slashes between.</summary>
    public static Topic Topic(string terms) => new(terms.Split('/')[0], terms.Split('/'));

    public static Brief Likes(params string[] interests) => new("en") { Interests = [.. interests.Select(Topic)] };

    public static Brief Wants(string type) => new("en") { ProductType = Topic(type) };

    public async Task<Finding> FindAsync(Brief brief, params IEnumerable<string> shown) => await Finder.FindAsync(Index, brief, shown.ToHashSet());

    public async Task<string[]> PicksAsync(Brief brief, params IEnumerable<string> shown) =>
        [.. (await FindAsync(brief, shown)).Picks.Select(pick => pick.Product.Name)];

    /// <summary>Asks for more until nothing comes, and returns every card in the order shown.</summary>
    public async Task<List<Product>> AllAsync(Brief brief)
    {
        var shown = new List<Product>();
        while (shown.Count <= Index.Products.Count && await FindAsync(brief, shown.Select(product => product.Id)) is { Picks.Count: > 0 } finding)
        {
            shown.AddRange(finding.Picks.Select(pick => pick.Product));
        }

        return shown;
    }

    /// <summary>Asserts that a brief finds just these, in any order.</summary>
    public async Task FindsAsync(Brief brief, params string[] names) =>
        Assert.Equal(names.Order(StringComparer.Ordinal), (await AllAsync(brief)).Select(product => product.Name).Order(StringComparer.Ordinal));
}
