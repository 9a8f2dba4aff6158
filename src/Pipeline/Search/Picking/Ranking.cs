using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Retrieval;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Search.Picking;

/// <summary>Scores every candidate and keeps the best of each interest, with their evidence.</summary>
internal static class Ranking
{
    private const int Depth = 18;

    public static Finding Rank(SearchIndex index, Candidates candidates, Brief brief, int count)
    {
        var matches = candidates.Pool.Matches;
        var scoring = new Scoring(index, candidates, brief);
        var interests = Math.Max(1, matches.Sources.Length);

        // With nothing asked for, a few of each sort give the cards more to choose from than the eighteen best-selling bags.
        var perKind = matches.Sources.Length == 0 && brief.SimilarTo is null ? count : int.MaxValue;
        var best = Enumerable.Range(0, interests).Select(_ => new Best(index.Traits, Math.Max(Depth / interests, 2 * count), perKind)).ToArray();
        var (hits, traits) = (matches.Hits, index.Traits);
        for (var at = 0; at < hits.Length; at++)
        {
            if (candidates.Passed[at])
            {
                best[hits[at].Source].Offer(hits[at], scoring.Of(hits[at], traits[hits[at].Row]));
            }
        }

        List<Match> ranked = [.. best.SelectMany(list => list.Hits).OrderByDescending(hit => hit.Score).ThenBy(hit => hit.Row).Select(hit =>
        {
            var product = index.Products[hit.Row];
            var sought = matches.Sources.ElementAtOrDefault(hit.Source);
            var evidence = sought?.Evidence.In(product, brief.Language);
            return new Match(product, scoring.Normalize(hit.Score), hit.Fit)
            {
                Topic = sought?.Topic,
                Evidence = evidence,
                IsTheThing = hit.IsTheThing,
                IsSlight = hit.IsSlight,
                SuitsOccasion = candidates.Pool.ForOccasion?[hit.Row] == true,
            };
        })];
        var shortfall = candidates.Counts.FinalCandidates < count ? candidates.Limit : null;
        return new Finding(ranked, candidates.Counts) { Unmatched = matches.Unmatched, Shortfall = shortfall };
    }

    /// <summary>The highest scores offered so far, best first, with one listing of a name and two colours of a product at most.</summary>
    private sealed class Best(Traits[] traits, int size, int perKind)
    {
        private float floor = float.MinValue;

        public List<Hit> Hits { get; } = new(size + 1);

        public void Offer(in Hit hit, float score)
        {
            if (score > floor)
            {
                Insert(hit with { Score = score });
            }
        }

        private void Insert(Hit hit)
        {
            var place = Hits.FindIndex(held => held.Score < hit.Score);
            Hits.Insert(place < 0 ? Hits.Count : place, hit);
            var added = traits[hit.Row];
            var (twins, family, kind) = (0, 0, 0);
            for (var at = 0; at < Hits.Count; at++)
            {
                ref readonly var other = ref traits[Hits[at].Row];
                twins += other.Twin == added.Twin ? 1 : 0;
                family += other.Family == added.Family ? 1 : 0;
                kind += other.IsOfSortOf(added) ? 1 : 0;
                if (twins > 1 || family > Variety.MostVariants || kind > perKind || at == size)
                {
                    Hits.RemoveAt(at);
                    break;
                }
            }

            floor = Hits.Count == size ? Hits[^1].Score : float.MinValue;
        }
    }
}
