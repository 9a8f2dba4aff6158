using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering;

/// <summary>Something true about a product, as a clause, and the listing's own words that show it.</summary>
/// <param name="Key">Its phrase, by which neighbouring cards tell that it has been said.</param>
internal sealed record Claim(string Key, string Text, string? Evidence = null);

/// <summary>A card's one short sentence: how the product answers the wish, then the listing's words or one fact.</summary>
/// <param name="product">As the shopper reads it.</param>
/// <param name="said">The keys of what the neighbouring cards say. This card adds its own.</param>
internal sealed class Reasons(Match match, Product product, Brief brief, SearchIndex index, Wording say, HashSet<string> said)
{
    public const int LineLength = 90, NameLength = 36;

    private readonly Traits traits = index.RowOf(product.Id) is { } row ? index.Traits[row] : default;

    public (string Text, string? Evidence) Line()
    {
        var lead = Lead();
        var facts = new Merits(match, product, traits, brief, index, say).All(said);
        if (brief.IsPopular && facts.Find(fact => fact.Key == "popular") is { } popular)
        {
            return Sentence([lead, popular, .. facts.Where(fact => fact != popular)]);
        }

        var isLeadNeeded = match.Wish is not null || match.Fit == Fit.Related || lead?.Key is "wider" or "tagged" || (lead is not null && traits.Is(Marks.Book));
        var highlights = new Highlights(product, traits.Is(Marks.Book));
        var room = LineLength - say["reason.quote", ("quote", "")].Length - 1;
        var roomAfterLead = room - (lead is null ? 0 : lead.Text.Length + 2);
        if (match.Evidence is { Field: ListingField.Description, Words: var words } && highlights.Around(words, isLeadNeeded ? roomAfterLead : room) is { } around)
        {
            return Sentence([around.Length <= roomAfterLead ? lead : null, Quote(around)]);
        }

        // A line of a story says nothing of why the book was picked.
        if (lead is not null && traits.Is(Marks.Story))
        {
            return Sentence([lead, .. facts]);
        }

        return (highlights.Within(roomAfterLead), isLeadNeeded ? null : highlights.Within(room)) switch
        {
            // The listing's best words are worth more than saying again what the reply says above the cards.
            (var shorter, { } full) when shorter is null || (shorter != full && (brief.Interests.Count < 2 || shorter[^1] == '…')) => Sentence([Quote(full)]),
            ({ } quote, _) => Sentence([lead, Quote(quote), .. facts.Where(fact => fact.Key == "age")]),
            _ => Sentence([lead, .. facts]),
        };
    }

    // The first claim, and the next that there is room for.
    private (string Text, string? Evidence) Sentence(Claim?[] claims)
    {
        var first = claims.OfType<Claim>().FirstOrDefault() ?? (match.Evidence is { Words: var words }
            ? Say("type", ("words", PlainText.Shorten(words.ToLowerInvariant(), NameLength))) with { Evidence = Cited() }
            : Say("plain"));
        var second = claims.OfType<Claim>().Skip(1).FirstOrDefault(next => Joined(first, next).Length < LineLength);
        said.UnionWith([first.Key, second?.Key ?? first.Key]);
        var text = Wording.Capitalised(second is null ? first.Text : Joined(first, second));
        return (say["reason.sentence", ("text", text)], second is { Key: "quote" } ? second.Evidence : first.Evidence ?? second?.Evidence);
    }

    // Two clauses that begin with the same verb need it once.
    private string Joined(Claim first, Claim next)
    {
        var verb = say["reason.verb"];
        var isRepeated = first.Text.StartsWith(verb, StringComparison.Ordinal) && next.Text.StartsWith(verb, StringComparison.Ordinal);
        var joiner = next.Key switch { "quote" => "reason.then", "maker" => "reason.beside", _ => "reason.and" };
        return say[joiner, ("first", first.Text), ("second", next.Text[(isRepeated ? verb.Length : 0)..])];
    }

    // That a necklace is a necklace goes without saying, so a kind of product has no lead.
    private Claim? Lead() => match switch
    {
        { Wish: { } wish } => Say(match.Fit == Fit.Related ? "listed.related" : "listed", ("wish", PlainText.Shorten(wish, NameLength))),
        { Topic: { } topic, Fit: Fit.Related } => Say("related", ("topic", PlainText.Shorten(topic.Label, NameLength))),
        { Topic: { } topic } when brief.Interests.Any(interest => interest.Label == topic.Label) =>
            new InterestLink(match, topic, say).Claim() with { Evidence = Cited() },
        _ when brief.Author is { } author && author.Equals(product.Brand, StringComparison.OrdinalIgnoreCase) =>
            Say("maker", ("brand", product.Brand)) with { Evidence = product.Brand },
        _ when brief.SimilarTo is { } id && index.Find(id)?.In(brief.Language) is { } model =>
            Say("similar", ("name", PlainText.Shorten(ReadableName.Of(model), NameLength))),
        _ => null,
    };

    private string? Cited() => match.Evidence?.Field switch
    {
        ListingField.Name => ReadableName.Of(product),
        ListingField.Category => product.Category,
        ListingField.Brand => product.Brand,
        _ => null,
    };

    private Claim Quote(string words) => Say("quote", ("quote", words)) with { Evidence = words };

    private Claim Say(string key, params (string Name, object Value)[] values) => new(key, say[$"reason.{key}", values]);
}
