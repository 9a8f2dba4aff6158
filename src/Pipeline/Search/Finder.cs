using GiftChat.Pipeline.Search.Picking;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Search;

/// <summary>The whole search in one call, for those who do not need its stages timed.</summary>
internal static class Finder
{
    public const int CardsPerTurn = 3;

    public static ValueTask<Finding> FindAsync(
        SearchIndex index, Brief brief, IReadOnlySet<string> shown, int count = CardsPerTurn, CancellationToken cancellation = default) =>
        FindUnlikeAsync(index, brief, shown, unlike: [], count, cancellation);

    /// <param name="unlike">The ids of cards that the picks must differ from in category and sort.</param>
    public static async ValueTask<Finding> FindUnlikeAsync(
        SearchIndex index, Brief brief, IReadOnlySet<string> shown, IEnumerable<string> unlike, int count, CancellationToken cancellation)
    {
        var pool = await index.RetrieveAsync(brief, cancellation);
        var candidates = Filtering.Apply(index, pool, brief, shown, unlike);
        return Variety.Pick(index, Ranking.Rank(index, candidates, brief, count), count);
    }
}
