using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Search.Listings;

namespace GiftChat.Pipeline.Search.Picking;

/// <summary>Picks the cards from the ranked matches: in their order, but spread over the interests and over sorts of thing.</summary>
internal static class Variety
{
    /// <summary>A second colour of a product may fill a place that nothing else can; a third never.</summary>
    public const int MostVariants = 2;

    // How much score a card may give up for being another sort of thing.
    private const double Tolerance = 0.09;

    public static Finding Pick(SearchIndex index, Finding finding, int count)
    {
        var left = finding.Ranked.Select(match => (Match: match, Traits: index.Traits[index.RowOf(match.Product.Id)!.Value])).ToList();
        var picks = new List<(Match Match, Traits Traits)>();
        while (picks.Count < count && Next(left, picks) is { } next)
        {
            picks.Add(next);
            left.RemoveAll(other => other.Traits.Twin == next.Traits.Twin || picks.Count(pick => pick.Traits.Family == other.Traits.Family) >= MostVariants);
        }

        return finding with
        {
            Picks = [.. picks.Select(pick => pick.Match)],
            Shortfall = picks.Count < count ? finding.Shortfall ?? new Shortfall(Constraint.NothingMatches) : null,
        };
    }

    private static (Match Match, Traits Traits)? Next(List<(Match Match, Traits Traits)> left, List<(Match Match, Traits Traits)> picks)
    {
        // Ranked order breaks ties, since MinBy keeps the first.
        (bool, int) Turn((Match Match, Traits Traits) option) =>
            (picks.Exists(pick => pick.Traits.Family == option.Traits.Family), picks.Count(pick => pick.Match.Topic == option.Match.Topic));
        if (left.Count == 0)
        {
            return null;
        }

        var first = left.MinBy(Turn);
        return left.Where(option => Turn(option) == Turn(first) && option.Match.Score >= first.Match.Score - Tolerance && (option.Match.Fit != Fit.Related || first.Match.Fit == Fit.Related))
            .MinBy(option => picks.Sum(pick => Likeness(pick.Traits, option.Traits, option.Match.Fit)));
    }

    private static int Likeness(in Traits one, in Traits other, Fit fit) =>
        (one.Kind == other.Kind ? 2 : 0) + (fit == Fit.General && one.Department != 0 && one.Department == other.Department ? 1 : 0);
}
