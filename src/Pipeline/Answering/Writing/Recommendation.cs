using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering.Writing;

/// <summary>The sentence or two above the cards. The cards name the products, so this does not.</summary>
internal static class Recommendation
{
    public static string Text(Situation now)
    {
        var lacking = Lacking(now);
        var remarks = Wording.Join(OtherCurrency(now), Caveat(now) ?? Shortfalls.WhyFew(now));
        return Wording.Join(lacking, Opening(now), lacking is null && remarks == "" ? Closing(now) : remarks);
    }

    public static string? OtherCurrency(Situation now) =>
        now.Reading.OtherCurrency is { } other && now.Brief.Budget.Describe(now.Phrases, now.Index.Catalog.Currency) is { } budget
            ? now.Say["say.currency", ("other", other), ("currency", now.Index.Catalog.Currency), ("budget", budget)]
            : null;

    private static string Opening(Situation now)
    {
        var (brief, before) = (now.Brief, now.EarlierBrief);
        var newlyAvoided = brief.Exclusions.Select(topic => topic.Label).Except(before?.Exclusions.Select(topic => topic.Label) ?? []).ToList();
        var model = brief.SimilarTo is { } id && id != before?.SimilarTo ? now.Index.Find(id)?.In(brief.Language) : null;
        var kind = now.Reading switch
        {
            _ when NewlyUnmatched(now).Count > 0 => now.Picks.All(match => match.Fit == Fit.General) ? "general" : "search",
            { WantsOtherCategory: true } => "different",
            { Intent: Intent.ShowMore } when now.ShownCount > 0 => "more",
            { Intent: Intent.Cheaper } when now.EarlierCards.Count > 0 => "cheaper",
            _ when model is not null => "similar",
            { Intent: not Intent.Search } when IsDearer(now) => "dearer",
            _ when brief.IsPopular && before?.IsPopular != true && ShowsPopularity(now) => "popular",
            { Intent: Intent.Refine } when newlyAvoided.Count > 0 => "without",
            { Intent: Intent.Refine } when now.EarlierCards.Count > 0 => "refine",
            _ => "search",
        };

        // A slot that the brief leaves empty must not leave a space before the punctuation.
        return PlainText.OneLine(now.Say[
            $"say.{kind}.{(now.Picks.Count == 1 ? "one" : "many")}",
            ("count", now.Phrases.Find($"say.number-{now.Picks.Count}") ?? $"{now.Picks.Count}"),
            ("occasion", now.Phrases.Find($"occasion-for.{brief.Occasion}") ?? ""),
            ("whom", Whom(now)),
            ("theme", Theme(now)),
            ("avoided", now.Quoted(newlyAvoided)),
            ("name", model is null ? "" : PlainText.Shorten(ReadableName.Of(model), 50))]).Replace(" ,", ",").Replace(" .", ".");
    }

    private static string Whom(Situation now) => now.Brief switch
    {
        { Recipient: null or "child" or "other", Age: > 0 and var age } => now.Say["say.whom.age", ("count", age)],
        _ when now.Phrases.Find($"recipient-for.{now.Brief.Recipient}") is { } whom => now.Say["say.whom", ("whom", whom)],
        _ => "",
    };

    // Only what the cards really answer is claimed.
    private static string Theme(Situation now)
    {
        var answered = now.Picks.Where(match => match.Fit >= Fit.Good).Select(match => match.Topic?.Label).ToHashSet();
        List<string> interests = [.. now.Brief.Interests.Select(topic => topic.Label).Where(answered.Contains)];
        return now.Brief switch
        {
            _ when interests.Count > 0 => now.Say["say.theme.interests", ("topics", now.Phrases.List(interests)), ("quoted", now.Quoted(interests))],
            { Author: { } author } when now.Picks.All(match => author.Equals(match.Product.Brand, StringComparison.OrdinalIgnoreCase)) =>
                now.Say["say.theme.author", ("brand", author)],
            { ProductType.Label: var type } when answered.Contains(type) => now.Say["say.theme.type", ("topic", type)],
            _ => "",
        };
    }

    private static bool IsDearer(Situation now) => now.EarlierCards.Count > 0 && now.Brief.Budget?.Min > (now.EarlierBrief?.Budget?.Min ?? 0)
        && now.Picks.Min(match => match.Product.Price) > now.EarlierCards.Average(card => card.Price);

    private static bool ShowsPopularity(Situation now) => Popularity.IsKnown(now.Index) && now.Picks.All(match => match.Product.Popularity > 0);

    // A kind of product or an author narrows the search, so the shop may well have the interest in other things.
    public static string? Lacking(Situation now)
    {
        var unmatched = NewlyUnmatched(now);
        var within = new[] { now.Brief.ProductType?.Label, now.Brief.Author }.OfType<string>().Except(unmatched).ToList();
        return unmatched.Count == 0 ? null : now.Say[
            within.Count == 0 ? "say.unmatched" : "say.unmatched.within", ("topics", now.Quoted(unmatched, "format.or")), ("within", now.Quoted(within))];
    }

    // Said when the wish is made, and not again with every "show more".
    private static List<string> NewlyUnmatched(Situation now) =>
        [.. now.Finding!.Unmatched.Select(topic => topic.Label).Except(now.History is [.., { Answer: { Cards.Count: > 0 } last }] ? last.Unmet : [])];

    private static string? Caveat(Situation now) => now switch
    {
        _ when now.Picks.All(match => match is { Fit: Fit.Related, Topic: not null }) && now.Brief.SimilarTo is null =>
            now.Say["say.loose", ("topics", now.Quoted(now.Picks.Select(match => match.Topic!.Label).Distinct(), "format.or"))],
        { Brief.IsPopular: true, EarlierBrief: null or { IsPopular: false } } when !ShowsPopularity(now) => now.Say["say.popularity-unknown"],
        _ => null,
    };

    private static string? Closing(Situation now) => now.Brief switch
    {
        { Interests: [], ProductType: null, Author: null, SimilarTo: null } when now.EarlierCards.Count == 0 =>
            now.Say[now.Brief.Recipient == "self" ? "say.invite.self" : "say.invite"],
        { Budget: var budget } when now.Picks.Count == 1 || (budget == now.EarlierBrief?.Budget && now.EarlierCards.Count > 0) => null,
        { Budget: { Min: { } min, Max: { } max } } => now.Say["say.budget.between", ("min", now.Amount(min)), ("max", now.Amount(max))],
        { Budget.Max: { } max } => now.Say["say.budget.max", ("max", now.Amount(max))],
        { Budget.Min: { } min } => now.Say["say.budget.min", ("min", now.Amount(min))],
        _ => null,
    };
}
