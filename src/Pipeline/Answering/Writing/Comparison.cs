using GiftChat.Pipeline.Answering.Components;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering.Writing;

/// <summary>Shown products side by side, at today's prices.</summary>
internal static class Comparison
{
    private const int MostColumns = 3;

    /// <summary>Null when fewer than two of the products are still in the catalogue.</summary>
    public static ComparisonTable? Table(Situation now)
    {
        List<Card> cards = [.. now.Subjects.Where(card => now.Index.Find(card.Id) is not null).Take(MostColumns)
            .Select(card => card with { Price = now.Index.Find(card.Id)!.Price, Currency = now.Index.Catalog.Currency })];
        return cards.Count < 2 ? null : new ComparisonTable([.. cards.Select(card => card.Id)]) { Cards = cards };
    }

    public static IEnumerable<string> Paragraphs(Situation now)
    {
        if (Table(now) is not { Cards: var cards } || now.Reading.Question is { Aspect: not (Aspect.Overview or Aspect.Price or Aspect.Why) })
        {
            return now.Subjects.Count == 1 ? [.. ProductAnswer.Paragraphs(now), now.Say["compare.one"]] : ProductAnswer.Paragraphs(now);
        }

        var gone = now.Subjects.Where(card => now.Index.Find(card.Id) is null).Select(card => now.Say["about.gone", ("name", card.Name)]);
        return [Wording.Join([Prices(now, cards), Verdict(now, cards), .. gone])];
    }

    // In the order of the cards, since "the second one" may come next.
    private static string Prices(Situation now, IReadOnlyList<Card> cards)
    {
        if (cards.All(card => card.Price == cards[0].Price))
        {
            return now.Say["compare.same-price", ("names", now.Quoted(cards.Select(card => card.Name))), ("price", now.Price(cards[0].Price))];
        }

        var cheapest = Best(cards, card => -(double)card.Price);
        string Key(Card card) => card != cheapest ? "compare.costs" : cards.Count == 2 ? "compare.cheaper" : "compare.cheapest";
        return now.Phrases.List([.. cards.Select(card => now.Say[Key(card), ("name", card.Name), ("price", now.Price(card.Price))])]) + ".";
    }

    /// <summary>One more thing that tells them apart, when the catalogue shows any.</summary>
    private static string? Verdict(Situation now, IReadOnlyList<Card> cards)
    {
        Product ProductOf(Card card) => now.Index.Find(card.Id)!;
        string About(string key, Card card) => now.Say[key, ("name", PlainText.Shorten(card.Name, 60))];

        return cards switch
        {
            _ when cards.FirstOrDefault(card => !ProductOf(card).InStock) is { } soldOut => About("about.sold-out", soldOut),
            _ when Best(cards, card => (double)card.Fit) is { Fit: >= Fit.Good } closest => About("compare.closest", closest),
            _ when cards.All(card => ProductOf(card).Popularity > 0) && Best(cards, card => ProductOf(card).Popularity) is { } favourite =>
                About("compare.popular", favourite),
            _ => null,
        };
    }

    private static Card? Best(IReadOnlyList<Card> cards, Func<Card, double> measure) =>
        cards.OrderByDescending(measure).ToList() is [var first, var second, ..] && measure(first) > measure(second) ? first : null;
}
