using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Search;

/// <summary>The whole search in one call, for those who do not need its stages timed.</summary>
internal static class Finder
{
    public const int CardsPerTurn = 3;

    public static ValueTask<Finding> FindAsync(SearchIndex index, Brief brief, IReadOnlySet<string> shown, int count = CardsPerTurn, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        var terms = brief.Interests.SelectMany(topic => topic.Terms).ToList();
        var matching = index.Products.Where(product => terms.Exists(term => $"{product.Name} {product.Category}".Contains(term, StringComparison.OrdinalIgnoreCase))).ToList();
        var allowed = matching.FindAll(product => product.InStock && brief.Budget?.Allows(product.Price) != false);
        List<Match> ranked = [.. allowed.Where(product => !shown.Contains(product.Id)).Select(product => new Match(product, product.Popularity, Fit.Good))];
        return new(new Finding(ranked, new(matching.Count, allowed.Count, ranked.Count)) { Picks = [.. ranked.Take(count)] });
    }
}
