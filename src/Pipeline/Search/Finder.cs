using GiftChat.Pipeline.Search.Picking;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Search;

/// <summary>The whole search in one call, for those who do not need its stages timed.</summary>
internal static class Finder
{
    public const int CardsPerTurn = 3;

    public static async ValueTask<Finding> FindAsync(
        SearchIndex index, Brief brief, IReadOnlySet<string> shown, int count = CardsPerTurn, CancellationToken cancellation = default)
    {
        var pool = await index.RetrieveAsync(brief, cancellation);
        return Pick(index, Filtering.Apply(index, pool, brief, shown, unlike: []), brief, count);
    }

    public static Finding Pick(SearchIndex index, Candidates candidates, Brief brief, int count) =>
        Variety.Pick(index, Ranking.Rank(index, candidates, brief, count), count);
}
