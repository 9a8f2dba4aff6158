using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Search.Picking;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering.Writing;

/// <summary>Says which constraint left too few cards, or none, and offers to relax it.</summary>
internal static class Shortfalls
{
    public static string? WhyFew(Situation now) => now.Picks.Count < Finder.CardsPerTurn && now.Finding?.Shortfall is { } shortfall
        ? now.Say[shortfall switch
        {
            { Cause: Constraint.AllShown or Constraint.Budget } when shortfall.NearestPrice < now.Brief.Budget?.Min && now.Brief.Budget?.Max is null =>
                "say.few.cheaper",
            { Cause: Constraint.AllShown, NearestPrice: not null } => "say.few.Budget",
            { Cause: Constraint.Age } when IsForAdult(now) => "say.few.childish",
            _ => $"say.few.{shortfall.Cause}",
        }]
        : null;

    public static string NothingFound(Situation now) => Wording.Join(
        Recommendation.OtherCurrency(now),
        now.Finding?.Counts is { TotalAvailable: > 0 } ? Recommendation.Lacking(now) : null,
        Cause(now));

    private static bool WantsDearer(Situation now) => now.EarlierCards.Count > 0 && now.Brief.Budget is { Min: { } min, Max: null }
        && min > (now.EarlierBrief?.Budget?.Min ?? 0) && min > now.EarlierCards.Average(card => card.Price);

    private static bool IsForAdult(Situation now) => Audience.AgeOf(now.Brief) >= ChildSafety.AdultAge;

    private static string Cause(Situation now) => now.Finding switch
    {
        { Shortfall.Cause: Constraint.Budget or Constraint.AllShown } when now.Reading.Intent == Intent.Cheaper && now.EarlierCards.Count > 0 =>
            Wording.Join(
                now.Say["say.none.cheaper"],
                now.Finding.Shortfall.NearestPrice is { } price ? now.Say["say.cheapest-left", ("price", now.Price(price))] : null),
        { Shortfall.Cause: Constraint.Budget or Constraint.AllShown } when WantsDearer(now) => now.Say["say.none.dearer"],
        { Shortfall.Cause: Constraint.Budget } when now.Brief.Budget.Describe(now.Phrases, now.Index.Catalog.Currency) is { } budget =>
            Wording.Join(now.Say["say.none.budget", ("budget", budget)], OfferToWiden(now)),
        { Shortfall.Cause: Constraint.AllShown } when now.Reading.WantsOtherCategory => now.Say["say.none.different"],
        { Shortfall: { Cause: Constraint.AllShown, NearestPrice: not null } } => Wording.Join(now.Say["say.none.shown.budget"], OfferToWiden(now)),
        { Shortfall.Cause: Constraint.AllShown } => now.Say["say.none.shown"],
        { Shortfall.Cause: Constraint.Age } => now.Say[IsForAdult(now) ? "say.none.childish" : "say.none.age"],
        { Shortfall.Cause: Constraint.Stock } => now.Say["say.none.stock"],
        { Shortfall.Cause: Constraint.Exclusions } when now.Brief.Exclusions.Count > 0 =>
            now.Say["say.none.exclusions", ("topics", now.Quoted(now.Brief.Exclusions.Select(topic => topic.Label)))],
        { Unmatched: [_, ..] unmatched } => now.Say["say.none.unmatched", ("topics", now.Quoted(unmatched.Select(topic => topic.Label), "format.or"))],
        _ => now.Wished switch
        {
            [] => now.Say["say.none"],
            [var only] => now.Say["say.none.unmatched", ("topics", now.Quoted([only]))],
            var several => now.Say["say.none.together", ("topics", now.Quoted(several))],
        },
    };

    private static string OfferToWiden(Situation now) => now.Finding?.Shortfall?.NearestPrice is { } price
        ? now.Say[price < now.Brief.Budget?.Min ? "say.widen.lower" : "say.widen.nearest", ("price", now.Price(price))]
        : now.Say["say.widen"];
}
