using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Answering;

/// <summary>Says that a product answers an interest, in a form that the interest's own word can take.</summary>
internal sealed class InterestLink(Match match, Topic topic, Wording say)
{
    private const int WordsLength = 22;

    private readonly Concept? concept = Topics.ConceptOf(topic);
    private readonly Grammar grammar = Lexicon.For(say.Phrases.Language).Grammar;

    public Claim Claim()
    {
        var key = concept?.Kind == TopicKind.Trait ? (IsStated ? "trait" : "theme")
            : concept?.IsNeed == true ? "need"
            : match.Evidence is { AreWider: true } ? "wider"
            : match.Evidence is { Field: ListingField.Tags } ? "tagged"
            : match is { IsTheThing: true, Evidence: not null } && concept?.Kind == TopicKind.Goods ? "type"
            : !HasFans ? "theme"
            : match.Evidence is { AreGoods: true } ? "goods" : "fan";
        return new(key, say[
            $"reason.{key}",
            ("topic", PlainText.Shorten(Pastime ?? topic.Label, Reasons.NameLength)),
            ("words", PlainText.Shorten(match.Evidence?.Words.ToLowerInvariant() ?? "", WordsLength)),
            ("stem", grammar.CompoundStartOf(Stem ?? ""))]);
    }

    // A thing is called handmade only when its listing uses the word.
    private bool IsStated => match.Evidence is { Words: var words } && topic.Terms.Take(1).Append(topic.Label).Any(term => Listing.StartOf(term, words) == 0);

    // One is a fan of gardening, and not of garden.
    private string? Pastime => concept?.Headword(say.Phrases.Language)?.Lemma is { } word && grammar.IsActivity(word)
        && word.StartsWith(topic.Label.TrimEnd('e'), StringComparison.Ordinal) ? word : null;

    private string? Stem => concept?.Headword(say.Phrases.Language)?.Stem is { } stem && stem.All(char.IsLower) ? stem : null;

    // Estonian makes one word of a topic and its fan, which takes a known stem. In English one is a fan of cars, and not of car.
    private bool HasFans => grammar.JoinsCompounds
        ? Stem is not null
        : concept is { Kind: TopicKind.Subject or TopicKind.Name, IsCounted: false } || grammar.IsPlural(topic.Label) || grammar.IsActivity(topic.Label);
}
