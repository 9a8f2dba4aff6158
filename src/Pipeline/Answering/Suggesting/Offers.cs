using GiftChat.Pipeline.Answering.Writing;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering.Suggesting;

/// <summary>What the shopper might say next, most useful first. A <see cref="Rehearsal"/> keeps those that lead somewhere.</summary>
internal sealed class Offers(Situation now)
{
    private static readonly double[] BudgetShares = [0.3, 0.6, 0.8, 0.95];

    private readonly Brief brief = now.Brief;

    /// <summary>Answers to the question just asked, without the way to skip it.</summary>
    public IEnumerable<Offer> Answers() => now.Reading.AskFor switch
    {
        BriefField.Recipient or BriefField.Age or BriefField.Occasion =>
            now.Say.All($"option.{now.Reading.AskFor}").Select(option => new Offer(option, Promise.Progress)),
        BriefField.Budget => BudgetShares.Select(share => UpTo(ShopRange.Of(now.Index).BudgetFor(share)) with { Promise = Promise.Progress }),
        BriefField.ProductType => Departments().Concat(Hobbies()),
        _ => Hobbies().Concat(Departments()),
    };

    public IEnumerable<Offer> Next() => now.Reading.Intent switch
    {
        _ when now.Wishes.Count > 0 => now.Picks.Count > 0 ? AboutCards(now.Picks.Count) : FreshStarts(),
        _ when now.Reading.WantsCards => now.Finding?.Ranked.Count > now.Picks.Count && now.Picks.Count > 0 ? Onward() : Widening(),
        Intent.ProductQuestion => [Say("more"), .. Compare(now.EarlierCards.Count), Say("cheaper"), Say("dearer"), .. Loosening()],
        Intent.Compare => [Say("more"), Say("cheaper"), Say("dearer"), .. Loosening()],
        _ => [Say("more"), .. Loosening()],
    };

    private IEnumerable<Offer> Loosening() => [Say("different"), .. When(brief.Budget is not null, "no-budget"), .. Popular()];

    private IEnumerable<Offer> Compare(int cards) => When(cards is 2 or 3, "compare", Promise.Reply);

    private IEnumerable<Offer> Onward() => brief switch
    {
        { Interests: [], ProductType: null, Author: null, SimilarTo: null } =>
            [Say("more"), .. PoolCategories().Take(2), Say("cheaper"), Say("dearer"), .. AboutCards(now.Picks.Count)],
        _ => [Say("more"), Say("cheaper"), .. Only().Take(1), Say("dearer"), .. AboutCards(now.Picks.Count)],
    };

    private IEnumerable<Offer> Widening()
    {
        var shortfall = now.Finding?.Shortfall;
        return
        [
            .. shortfall?.NearestPrice is { } nearest && nearest > brief.Budget?.Max ? [UpTo(ShopRange.RoundUp(nearest))] : Enumerable.Empty<Offer>(),
            .. shortfall?.NearestPrice < brief.Budget?.Min && brief.Budget?.Max is { } max ? [UpTo(max)] : Enumerable.Empty<Offer>(),
            .. When(brief.Budget is not null && shortfall?.Cause is not (Constraint.NothingMatches or Constraint.Age), "no-budget"),
            .. When(shortfall?.Cause == Constraint.Age, "any-age", Promise.NothingAdult),
            .. shortfall?.Cause == Constraint.Exclusions ? brief.Exclusions.Take(3).Select(topic => Forget(topic.Label)) : [],
            .. now.Wished.Count > 1 ? now.Wished.Take(3).Select(Forget) : [],
            .. AboutCards(now.Picks.Count).Take(1),
            .. When(now.ShownCount + now.Picks.Count > 0 && !now.Reading.WantsOtherCategory, "different"),
            .. FreshStarts(),
        ];
    }

    private IEnumerable<Offer> FreshStarts() =>
        [.. Popular(), .. now.Wished.Take(1).Select(Forget), .. Hobbies().Take(5), .. Departments(), Say("surprise")];

    private IEnumerable<Offer> AboutCards(int cards) => [.. Compare(cards), .. When(cards > 0, cards == 1 ? "about-it" : "about-first", Promise.Reply)];

    private IEnumerable<Offer> Only() => brief.Interests.Count < 2 ? [] : now.Picks.Select(match => match.Topic?.Label)
        .Where(label => brief.Interests.Any(topic => topic.Label == label))
        .Select(label => new Offer(now.Say["suggest.only", ("topic", label!)]));

    /// <summary>Where the best of the unshown products are, or everyday hobbies in a shop without categories.</summary>
    private IEnumerable<Offer> PoolCategories() => now.Finding!.Ranked.Except(now.Picks).Take(30)
        .SelectMany(match => Listing.Categories(match.Product.In(brief.Language)).TakeLast(1))
        .Where(ShopRange.FitsAButton).CountBy(name => name).Where(category => category.Value > 2).OrderByDescending(category => category.Value)
        .Select(category => new Offer(category.Key, Promise.Matches)).Concat(Hobbies());

    private IEnumerable<Offer> Hobbies() => now.Say
        .All(brief.AgeGroup is "baby" or "toddler" || brief.Age < 3 ? "hobby.baby" : brief.AgeGroup == "child" || brief.Age < 13 ? "hobby.child" : "hobby.adult")
        .Except(now.Wished.Concat(brief.Exclusions.Select(topic => topic.Label)), StringComparer.OrdinalIgnoreCase)
        .Select(hobby => new Offer(hobby, Promise.Matches));

    private IEnumerable<Offer> Departments() =>
        ShopRange.Of(now.Index).Departments(brief.Language).Select(name => new Offer(name, Promise.Matches));

    private IEnumerable<Offer> Popular() => When(!brief.IsPopular && Popularity.IsKnown(now.Index), "popular");

    private IEnumerable<Offer> When(bool condition, string key, Promise promise = Promise.Cards) => condition ? [Say(key) with { Promise = promise }] : [];

    private Offer Say(string key) => new(now.Say[$"suggest.{key}"]);

    private Offer UpTo(decimal max) => new(now.Say["suggest.up-to", ("max", now.Amount(max))]);

    private Offer Forget(string topic) => new(now.Say["suggest.forget", ("topic", topic)]);
}
