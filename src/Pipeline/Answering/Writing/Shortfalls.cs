using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering.Writing;

/// <summary>Says which constraint left too few cards, or none, and offers to relax it.</summary>
internal static class Shortfalls
{
    public static string? WhyFew(Situation now) =>
        now.Picks.Count < Finder.CardsPerTurn && now.Finding?.Shortfall is { } shortfall ? now.Say[$"say.few.{shortfall.Cause}"] : null;

    public static string NothingFound(Situation now) => Wording.Join(Recommendation.OtherCurrency(now), now.Finding switch
    {
        { Shortfall: { Cause: Constraint.Budget } shortfall } when now.Brief.Budget is not null => OverBudget(now, shortfall.NearestPrice),
        { Shortfall.Cause: Constraint.AllShown } => now.Say[now.Brief.Budget is null ? "say.none.shown" : "say.none.shown.budget"],
        { Shortfall.Cause: Constraint.Age } => now.Say[$"say.none.age{Else(now)}"],
        { Shortfall.Cause: Constraint.Stock } => now.Say[$"say.none.stock{Else(now)}"],
        { Shortfall.Cause: Constraint.Exclusions } when now.Brief.Exclusions.Count > 0 =>
            now.Say["say.none.exclusions", ("topics", now.Quoted(now.Brief.Exclusions.Select(topic => topic.Label)))],
        { Shortfall.Cause: Constraint.Exclusions } => now.Say["say.none.recipient"],
        { Unmatched: [_, ..] unmatched } => now.Say["say.none.unmatched", ("topics", now.Quoted(unmatched.Select(topic => topic.Label), "format.or"))],
        _ when now.Reading.WantsOtherCategory => now.Say["say.none.different"],
        _ => now.Wished switch
        {
            [] => now.Say["say.none"],
            [var only] => now.Say["say.none.unmatched", ("topics", now.Quoted([only]))],
            var several => now.Say["say.none.together", ("topics", now.Quoted(several))],
        },
    });

    private static string OverBudget(Situation now, decimal? nearest) => Wording.Join(
        now.Reading.Intent == Intent.Cheaper
            ? now.Say["say.none.cheaper"]
            : now.Say[$"say.none.budget{Else(now)}", ("budget", now.Brief.Budget.Describe(now.Phrases, now.Index.Catalog.Currency) ?? "")],
        nearest is { } price ? now.Say["say.widen.nearest", ("price", now.Price(price))] : now.Say["say.widen"]);

    // Products that passed every filter but were shown earlier make "nothing" untrue: it is "nothing else".
    private static string Else(Situation now) => now.Finding?.Counts.AfterExclusions > 0 ? ".else" : "";
}
