using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Search.Meaning;

namespace GiftChat.Pipeline.Search.Retrieval;

/// <summary>Reads the shop's own shelving: a match among other matches is surer than a lone one, and its neighbours are near misses.</summary>
internal static class ShelfMates
{
    // Shares of a category that match.
    private const float Usual = 0.35f, Telling = 0.28f;

    private const float ShareWeight = 0.2f, LeastNearness = 0.1f;

    public static Hit[] With(SearchIndex index, Hit[] hits, Nearness? nearness, Func<int, bool> mayJoin)
    {
        var shares = hits.Where(hit => hit.IsPlain).CountBy(hit => index.Traits[hit.Row].Shelf).Where(shelf => shelf.Key != 0)
            .ToDictionary(shelf => shelf.Key, shelf => shelf.Value / (index.RowsByShelf[shelf.Key].Count() + 1f));

        // Whoever has plenty to choose from needs no guesses.
        var mates = from shelf in shares
                    where nearness is not null && hits.Length < Hit.Plenty && shelf.Value >= Telling
                    from row in index.RowsByShelf[shelf.Key].Except(hits.Select(hit => hit.Row))
                    where nearness!.Of(row) >= LeastNearness && mayJoin(row)
                    select new Hit(row, 0.4f, Fit.Related).Weighed(nearness!.Of(row));
        return Tally.InRowOrder(hits.Concat(mates).Select(hit => index.Traits[hit.Row].Shelf is > 0 and var shelf
            ? hit with { Score = hit.Score + (ShareWeight * (shares.GetValueOrDefault(shelf) - Usual)) }
            : hit));
    }
}
