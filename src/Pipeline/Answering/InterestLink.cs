using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Answering;

/// <summary>Says that a product answers an interest, in a form that the interest's own word can take.</summary>
internal sealed class InterestLink(Match match, Topic topic, Product product, Wording say)
{
    private const int GoodsLength = 20;

    private readonly Concept? concept = Topics.ConceptOf(topic);
    private readonly Grammar grammar = Lexicon.For(say.Phrases.Language).Grammar;

    public Claim Claim()
    {
        var key = concept?.Kind == TopicKind.Trait ? (IsStated ? "trait" : "theme") : !HasFans ? "theme" : Goods is null ? "fan" : "goods";
        return new(key, say[
            $"reason.{key}",
            ("topic", PlainText.Shorten(topic.Label, Reasons.NameLength)),
            ("words", Goods ?? ""),
            ("stem", grammar.CompoundStartOf(Stem ?? ""))]);
    }

    // A thing is called handmade only when its listing uses the word.
    private bool IsStated => match.Evidence is { Words: var words } && topic.Terms.Take(1).Append(topic.Label).Any(term => Listing.StartOf(term, words) == 0);

    private string? Stem => concept?.Headword(say.Phrases.Language)?.Stem is { } stem && stem.All(char.IsLower) ? stem : null;

    // Estonian makes one word of a topic and its fan, which takes a known stem. In English one is a fan of cars, and not of car.
    private bool HasFans => grammar.JoinsCompounds
        ? Stem is not null
        : concept is { Kind: TopicKind.Subject or TopicKind.Name, IsCounted: false } || grammar.IsPlural(topic.Label) || grammar.IsActivity(topic.Label);

    // With no description to quote, the thing that goes with the interest is the link.
    private string? Goods => product.Description == "" && match.Evidence is { AreGoods: true, Words: { Length: <= GoodsLength } words }
        && Listing.StartOf(words, product.Name) >= 0 ? words.ToLowerInvariant() : null;
}
