using GiftChat.Pipeline.Search.Text;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>The words of one topic, and what their place in the sentence says of it.</summary>
internal sealed record Found(List<Piece> Words, Mention Mention)
{
    public Piece Head => Words[^1];

    public Stance Stance => Mention.Stance;

    public bool IsNeed => Head.Topic?.Concept.IsNeed == true;

    // Having a dog is an interest; having a kettle is a reason not to give one.
    public bool IsUnwanted => !IsNeed && (Stance is Stance.Disliked or Stance.Refused or Stance.Owned || (Stance == Stance.Had && Head.IsGoods));

    // Hating horror films is hating horror, but owning a coffee grinder says nothing against coffee.
    public bool IsBroad => IsUnwanted ? Stance == Stance.Disliked && Head.Kind == TopicKind.Media : Stance != Stance.Wanted;

    // In "a lock for her bike" and "lukk rattale" the bike is not what is wanted.
    public bool IsOwned => Words[0].Before(piece => piece.IsContent || piece.Is(Cue.Filler)) is var owner
        && (Head.IsReceiving || owner.Is(Cue.Their) || (owner.IsSomeone && owner.HasApostrophe));

    // "A hammock for the garden" need not be a garden hammock.
    public bool IsSetting => Stance != Stance.Liked && Head.Kind != TopicKind.Name && (Head.Topic is { IsTerm: false }
        ? Head.Tokens.Count > 1 && Head.Tokens[0].Lexicon?.Entry(Head.Tokens[0])?.Has(Cue.For) == true
        : Mention.IsScenery || IsOwned || FollowsFor);

    // Whoever loves baking cakes wants no cake.
    public bool IsWhatIsMade => Words.Count == 1 && Topics.IsConsumed(Head)
        && Head.Before(piece => piece.IsPlain || piece.Is(Cue.Filler, Cue.Their, Cue.Yes)) is { Topic.Concept: { Kind: TopicKind.Subject } pastime }
        && Lexicon.English.Grammar.IsActivity(pastime.Words[0].Lemma);

    // Wine and the guitar are subjects, but "some wine for my boss", "a bottle of wine" and "a guitar for my son" ask for the thing.
    public bool IsOrdered => Head.Topic is { IsTerm: true, Concept.Kind: TopicKind.Subject }
        && (Topics.IsConsumed(Head) || (Words[0].Previous.Is(Cue.Article) && Thesaurus.Kinds.Above([new Phrase(Head.Topic.Lemma)]).Any()))
        && (Words[0].Previous.Is(Cue.Of)
            ? Words[0].Previous.Previous.IsGoods
            : Head.Next.Is(Cue.For) && Words[0].Behind().All(piece => piece.Is(Cue.Article, Cue.Want, Cue.Me, Cue.Filler)));

    // "Something scary to read" asks for a book.
    public bool IsByPurpose => Head is { Topic: { IsTerm: false, Concept: { Kind: not TopicKind.Subject } concept }, Tokens: [var first, _, ..] }
        && Thesaurus.Kinds[new Phrase(concept.Words[0].Lemma).Key].Any()
        && (first.Lexicon?.Entry(first)?.Has(Cue.Gift) == true || Head.Previous.Previous.Is(Cue.Gift));

    public Statedness Statedness =>
        Head.Kind == TopicKind.Name || ((Head.IsGoods || IsOrdered || IsByPurpose)
            && (OpensSentence || (Stance == Stance.Wanted && Mention.IsCued))) ? Statedness.Asked
        : Mention.IsCued || (OpensSentence && Head.Topic is not { IsTerm: false }) ? Statedness.Liked
        : Statedness.Mentioned;

    private bool FollowsFor => Words[0].Before(piece => piece.IsContent || piece.IsSomeone) is var before
        && before.Previous.Is(Cue.For)
        && (before.Is(Cue.My) || before.ValueOf(Cue.Article) == "definite" || (before.Is(Cue.Article) && Head.Kind != TopicKind.Subject));

    private bool OpensSentence =>
        !Words[0].Behind().Any(piece => (piece.IsSomeone && !piece.IsReceiving)
            || piece.Is(Cue.Subject, Cue.Their, Cue.Has) || piece is { IsPlain: true, Class: WordClass.Other });
}
