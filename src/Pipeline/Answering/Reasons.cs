using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Picking;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering;

/// <summary>Something true about a product, and the listing's own words that show it.</summary>
internal sealed record Claim(string Text, string? Evidence = null, bool IsQuote = false);

/// <summary>A card's one line: how the product answers the wish, then one more fact when there is room.</summary>
internal sealed class Reasons(Match match, Brief brief, SearchIndex index, Wording say)
{
    private const int LineLength = 140;
    private const int QuoteLength = 90;

    private readonly Product product = match.Product.In(brief.Language);

    public Claim Line()
    {
        var link = Link();
        var facts = Facts(hasLink: link is not null, hasQuote: link?.IsQuote == true).ToList();
        var first = link ?? facts.FirstOrDefault() ?? new Claim(say[Unremarkable()]);
        var second = facts.Find(fact => fact != first && first.Text.Length + fact.Text.Length < LineLength
            && (fact.Evidence is null || fact.Evidence != first.Evidence));
        return new Claim(Wording.Join(first.Text, second?.Text), first.Evidence ?? second?.Evidence);
    }

    private Claim? Link() => match switch
    {
        { Wish: { } wish } => new(say[match.Fit == Fit.Related ? "reason.listed.related" : "reason.listed", ("wish", wish)]),
        { Topic: { } topic, Fit: Fit.Related, Evidence: null } => new(say["reason.related", ("topic", topic.Label)]),
        { Topic: { } topic } when brief.Interests.Any(interest => interest.Label == topic.Label) => Cite("interest", topic.Label),
        _ when brief.Author is { } author && author.Equals(product.Brand, StringComparison.OrdinalIgnoreCase) =>
            new(say["reason.author", ("brand", product.Brand)], product.Brand),
        _ when brief.SimilarTo is { } id && index.Find(id)?.In(brief.Language) is { } model => Likeness(model),

        // That a necklace is a necklace goes without saying when the listing has more to tell.
        { Topic: { } topic } when topic.Label == brief.ProductType?.Label && Listing.Opening(product) is not null => null,
        { Topic: { } topic, Evidence: not null } => Cite(topic.Label == brief.ProductType?.Label ? "type" : "theme", topic.Label),
        _ => null,
    };

    // With nothing to quote, what the ranking knew of the product is the reason.
    private string Unremarkable()
    {
        var traits = match.Fit == Fit.General && index.RowOf(product.Id) is { } row ? index.Traits[row] : default;
        var isForChild = Audience.AgeOf(brief) < ChildSafety.AdultAge;
        return isForChild && traits.Is(Marks.ForChildren) ? "reason.for-children"
            : !isForChild && traits.Is(Marks.Classic) ? "reason.classic"
            : brief.Budget is null ? "reason.plain" : "reason.budget";
    }

    private Claim Likeness(Product model) => model.Category == product.Category && Listing.Categories(product) is [.., var category]
        ? new(say["reason.similar.category", ("category", category)], product.Category)
        : new(say["reason.similar", ("name", PlainText.Shorten(ReadableName.Of(model), 50))]);

    // The search may have matched another language's text than the card shows; then its words are not quoted.
    private Claim Cite(string kind, string topic)
    {
        var wish = say[$"reason.{kind}", ("topic", topic)];
        var words = match.Evidence?.Words ?? "";
        var name = ReadableName.Of(product);
        return match.Evidence?.Field switch
        {
            // The name and the category are pointed out only when the listing has nothing better to say.
            ListingField.Name or ListingField.Category or ListingField.Tags when Listing.Opening(product) is { Length: <= QuoteLength } opening =>
                new(say["reason.quote", ("wish", wish), ("quote", opening)], opening, IsQuote: true),
            ListingField.Name when Listing.StartOf(words, name) is >= 0 and var at => kind == "type"
                ? new(say["reason.wish", ("wish", wish)], name)
                : new(say[topic.Equals(words, StringComparison.OrdinalIgnoreCase) ? "reason.name.same" : "reason.name",
                    ("wish", wish), ("words", name.Substring(at, words.Length))], name),
            ListingField.Category when CategoryWith(words) is { } category =>
                new(say["reason.category", ("wish", wish), ("category", category)], product.Category),
            ListingField.Brand => new(say["reason.brand", ("wish", wish), ("brand", product.Brand)], product.Brand),
            ListingField.Tags => new(say["reason.tags", ("wish", wish)]),
            ListingField.Description when Listing.Around(product, words, QuoteLength) is { } quote =>
                new(say["reason.quote", ("wish", wish), ("quote", quote)], quote, IsQuote: true),
            _ => new(say["reason.wish", ("wish", wish)]),
        };
    }

    // Steps of a category path line up across languages, so a match in one language names the step in the other.
    private string? CategoryWith(string words)
    {
        var shown = Listing.Categories(product);
        return new[] { shown, Listing.Categories(match.Product) }
            .Where(path => path.Length == shown.Length)
            .Select(path => Array.FindLastIndex(path, step => step.Contains(words, StringComparison.OrdinalIgnoreCase)))
            .Where(at => at >= 0).Select(at => shown[at]).FirstOrDefault();
    }

    private Claim? StatedAge() =>
        (brief.Age < ChildSafety.AdultAge || brief.AgeGroup is "baby" or "toddler" or "child" or "teen") && AgeRange.StatedIn(match.Product) is { } ages
            ? new(say["reason.age", ("ages", ages.Describe(say.Phrases))])
            : null;

    private IEnumerable<Claim> Facts(bool hasLink, bool hasQuote)
    {
        var popular = Popularity.ChartOf(product, index) is { } chart ? new Claim(say["reason.popular", ("count", chart)]) : null;
        var opening = Listing.Opening(product) is { } sentence && (!hasLink || sentence.Length <= QuoteLength)
            ? PlainText.Shorten(sentence, LineLength - 20)
            : null;

        // Where it is filed and who makes it are worth saying only when there is nothing to quote.
        var isBare = !hasQuote && opening is null;
        Claim?[] facts =
        [
            brief.IsPopular ? popular : null,
            StatedAge(),
            opening is null || hasQuote ? null : new(say["reason.opening", ("quote", opening)], opening),
            popular,
            isBare && (!hasLink || match.Evidence?.Field == ListingField.Name) && Listing.Categories(product) is [.., var category]
                ? new(say["reason.range", ("category", category)], product.Category)
                : null,
            !isBare || product.Brand == "" ? null : new(say["reason.maker", ("brand", product.Brand)], product.Brand),
        ];
        return facts.OfType<Claim>();
    }
}
