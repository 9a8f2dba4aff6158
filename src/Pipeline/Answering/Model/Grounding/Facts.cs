using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering.Model.Grounding;

/// <summary>What a model may speak of in a conversation: its cards, the brief, and the shopper's own words.</summary>
internal sealed class Facts(IReadOnlyList<Card> cards, Brief brief, IEnumerable<string> messages, SearchIndex index)
{
    public IReadOnlyList<Card> Cards => cards;

    public Brief Brief => brief;

    public NameSet Catalog => NameSet.Of(index);

    /// <summary>Each card's names, in every language, in the order of <see cref="Cards"/>.</summary>
    public IReadOnlyList<NameSet> CardNames { get; } = [.. cards.Select(card => new NameSet(NamesOf(card, index)))];

    /// <summary>Each card's names, brand and category.</summary>
    public IReadOnlyList<string> Titles { get; } = [.. cards.Select(card => Phrases([.. NamesOf(card, index), card.Brand, card.Category]))];

    /// <summary>The titles and the wish: words that stand for a kind of thing.</summary>
    public string Subjects => field ??= string.Concat(Titles) + Phrases(
        [brief.Author, brief.ProductType?.Label, .. brief.Interests.Concat(brief.Exclusions).Select(topic => topic.Label)]);

    /// <summary>The subjects and the rest of the listings.</summary>
    public string Listings => field ??= Subjects + Phrases(
        [.. cards.SelectMany(card => new[] { card.Description, card.Reason, index.Find(card.Id)?.In(brief.Language).Description })]);

    public string Everything => field ??= Listings + Phrases([.. messages]);

    private static string[] NamesOf(Card card, SearchIndex index) => [card.Name, .. index.Find(card.Id) is { } product ? NameSet.NamesOf(product) : []];

    private static string Phrases(params string?[] texts) => string.Concat(texts.Select(text => Words.Phrase(Words.Of(Words.Normalise(text ?? "")))));
}
