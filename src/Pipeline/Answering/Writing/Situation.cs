using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering.Writing;

/// <summary>Everything that a reply is written from.</summary>
internal sealed record Situation(Reading Reading, SearchIndex Index)
{
    /// <summary>The earlier turns, oldest first.</summary>
    public IReadOnlyList<Turn> History { get; init; } = [];

    /// <summary>How many products the conversation had shown before this turn.</summary>
    public int ShownCount { get; init; }

    public Finding? Finding { get; init; }

    /// <summary>The lines of an attached wish list.</summary>
    public IReadOnlyList<string> Wishes { get; init; } = [];

    public Brief Brief => Reading.Brief;

    public Phrases Phrases => Phrases.For(Brief.Language);

    /// <summary>History is a window of fixed length, so the count of products shown keeps a long conversation varied.</summary>
    public Wording Say => new(Phrases, Math.Max(History.Count, ShownCount / Finder.CardsPerTurn));

    public IReadOnlyList<Match> Picks => Finding?.Picks ?? [];

    /// <summary>The kind of product, the author and the interests, as the pills name them.</summary>
    public IReadOnlyList<string> Wished =>
        [.. new[] { Brief.ProductType?.Label, Brief.Author }.OfType<string>(), .. Brief.Interests.Select(topic => topic.Label)];

    public Brief? EarlierBrief => History.LastOrDefault(turn => turn.Answer.Reading is not null)?.Answer.Reading?.Brief;

    public IReadOnlyList<Card> EarlierCards => History.LastOrDefault(turn => turn.Answer.Cards is { Count: > 0 })?.Answer.Cards ?? [];

    /// <summary>The cards that a question or a comparison is about, as the shopper saw them.</summary>
    public IReadOnlyList<Card> Subjects => [.. Reading.About.Distinct().Select(CardOf).OfType<Card>()];

    public string Price(decimal price) => Phrases.Price(price, Index.Catalog.Currency);

    public string Amount(decimal amount) => Phrases.Amount(amount, Index.Catalog.Currency);

    /// <summary>“a”, “b” and “c”.</summary>
    public string Quoted(IEnumerable<string> labels, string conjunction = "format.and") =>
        Phrases.List([.. labels.Select(label => Phrases["say.quoted", ("text", label)])], conjunction);

    private Card? CardOf(string id) => History.SelectMany(turn => turn.Answer.Cards ?? []).LastOrDefault(card => card.Id == id)
        ?? (Index.Find(id) is { } product ? Cards.For(new Match(product, 0, Fit.General), new Brief(Brief.Language), Index) : null);
}
