using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Text;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Search.Picking;

/// <summary>Picks the cards from the ranked matches: in their order, but spread over the interests and over sorts of thing.</summary>
internal static class Variety
{
    /// <summary>A second colour of a product may fill a place that nothing else can; a third never.</summary>
    public const int MostVariants = 2;

    // How much score a card may give up for being another sort of thing, for not being another design of the same thing, and when nothing was asked for.
    private const double ForAnotherSort = 0.04, ForAnotherSeries = 0.1, ForAnotherIdea = 0.14;

    public static Finding Pick(SearchIndex index, Finding finding, int count)
    {
        var qualities = finding.Ranked.Select(match => match.Topic).Distinct().Where(topic => topic is not null && Topics.IsTrait(topic)).ToList();
        var left = finding.Ranked
            .Select(match => new Option(match, index.Traits[index.RowOf(match.Product.Id)!.Value], qualities.Contains(match.Topic))).ToList();
        var picks = new List<Option>();
        while (picks.Count < count && left.Count > 0)
        {
            var next = Next(left, picks);
            picks.Add(next);
            left.RemoveAll(other => other.Traits.Twin == next.Traits.Twin || picks.Count(other.IsVariantOf) >= MostVariants);
        }

        return finding with
        {
            Picks = [.. picks.Select(pick => pick.Match)],
            Shortfall = picks.Count < count ? finding.Shortfall ?? new Shortfall(Constraint.NothingMatches) : null,
        };
    }

    // MinBy keeps the first of equals, so the ranked order decides whatever these rules leave open.
    private static Option Next(List<Option> left, List<Option> picks)
    {
        // An interest with nothing but loose matches gets no turn while another has real ones, and a mere colour waits for the hobbies.
        var loosenessOf = left.ToLookup(option => option.Match.Topic, option => option.Looseness);

        // A second colour waits for every real match, but not for a guess.
        var hasOthers = left.Exists(option => option.Match.Fit != Fit.Related && !picks.Exists(option.IsVariantOf));
        (bool, int, bool, int) Turn(Option option) => (
            (hasOthers || option.Match.Fit == Fit.Related) && picks.Exists(option.IsVariantOf),
            loosenessOf[option.Match.Topic].Min(),
            option.IsForQuality,
            picks.Count(pick => pick.Match.Topic == option.Match.Topic));
        var first = left.MinBy(Turn)!;
        var slack = first.Match.Fit == Fit.General ? ForAnotherIdea : picks.Exists(first.IsInSeriesWith) ? ForAnotherSeries : ForAnotherSort;
        return left
            .Where(option => Turn(option) == Turn(first) && option.Match.Score >= first.Match.Score - slack && option.AnswersAsWellAs(first))
            .MinBy(option => picks.Sum(option.Likeness))!;
    }

    private sealed record Option(Match Match, Traits Traits, bool IsForQuality)
    {
        public int Looseness => Match.Fit == Fit.Related ? 2 : Match.IsSlight ? 1 : 0;

        private string[] Name => field ??= Words.Of(Match.Product.Name);

        // Variety is never bought with a worse answer, though a trowel answers gardening as well as a garden sign does.
        public bool AnswersAsWellAs(Option other) => (Match.IsTheThing || !other.Match.IsTheThing)
            && (Match.Fit >= other.Match.Fit || Match is { Fit: Fit.Good, Evidence.AreGoods: true });

        public bool IsVariantOf(Option other) => Traits.Family == other.Traits.Family;

        public bool IsInSeriesWith(Option other) =>
            Name.Count(other.Name.Contains) is >= 2 and var shared && 2 * shared > Math.Max(Name.Length, other.Name.Length);

        public int Likeness(Option other) => (IsInSeriesWith(other) ? 4 : 0) + (Traits.Kind == other.Traits.Kind ? 2 : 0)
            + (Match.Fit == Fit.General && Traits.IsOfSortOf(other.Traits) ? 2 : 0)
            + (Match.Fit == Fit.General && Traits.Department != 0 && Traits.Department == other.Traits.Department ? 1 : 0);
    }
}
