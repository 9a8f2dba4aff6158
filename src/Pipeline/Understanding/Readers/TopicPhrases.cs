using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Decides which words of a mention are topical, and which of those form one phrase.</summary>
internal sealed class TopicPhrases(Message message, CatalogVocabulary vocabulary)
{
    private const int LongestPhrase = 4;
    private const int FewWords = 6;

    private readonly OpenWords openWords = new(message, vocabulary);

    public IEnumerable<List<Piece>> In(Mention mention)
    {
        var phrase = new List<Piece>();
        foreach (var word in mention.Words.Where(word => IsTopical(word, mention)))
        {
            if (phrase.Count > 0 && (phrase.Count == LongestPhrase || !Continues(phrase[^1], word, mention.Stance)))
            {
                yield return phrase;
                phrase = [];
            }

            phrase.Add(word);
        }

        if (phrase.Count > 0)
        {
            yield return phrase;
        }
    }

    // "Star Wars lego" and "silver earrings" are one phrase each; "gardening cooking cats" is three.
    private static bool Continues(Piece last, Piece next, Stance stance)
    {
        if (last.Next == next && Titles.Joins(last, next))
        {
            return true;
        }

        if (last.Next != next || last.Maker is not null || next.Maker is not null || last.Topic is { IsTerm: false } || next.IsReceiving)
        {
            return false;
        }

        var describes = stance == Stance.Owned || last.Kind == TopicKind.Loose;
        return last.IsPlain || last.Kind == TopicKind.Trait || next.Tokens[0].IsTail || (next.IsGoods && !last.IsGoods)
            || (!last.IsPlural && (next.IsGoods || (describes && next.Topic is { IsTerm: true })))
            || (!last.IsPlural && next.IsPlain && (!last.IsGoods || next.Class == WordClass.Thing));
    }

    private bool IsTopical(Piece word, Mention mention)
    {
        var isPlainlyMeant = mention.IsCued || (message.IsTerse && !mention.IsScenery);
        return word.Kind switch
        {
            _ when word.Next.Is(Cue.Gone) || IsVerb(word) || IsHalfATitle(word) || IsTaught(word, mention) => false,

            // A glossary knows every cupboard and alder of a story.
            not TopicKind.Subject when word.Gloss is not null && !message.IsTerse
                && !OpenWords.IsLikedObject(word, mention) && !word.Next.Tokens[0].IsTail => false,
            _ when Titles.Has(word) => !mention.IsScenery,
            _ when word.Maker is not null => word.Tokens.Count > 1 || (isPlainlyMeant && !openWords.IsPersonalName(word)),
            null => openWords.IsTopical(word, mention),

            // "Marile" is for Mari, and no berry.
            not TopicKind.Name when word.IsName && message.Lexicon.Grammar.IsReceiving(word.Key) => false,
            TopicKind.Name when word.Is(Cue.Workplace) => mention.IsCued || char.IsUpper(word.Tokens[^1].Text[0]),

            // "She trains at a club" has no railway in it.
            TopicKind.Loose when word.IsPlural && word.Next.Is(Cue.Place, Cue.With, Cue.For) && !mention.IsCued
                && (word.Previous.IsSomeone || word.Previous.Is(Cue.Subject, Cue.And)) => false,

            // "No sleep" and "not walking much" tell how someone is, and refuse no gift.
            TopicKind.Loose when mention.Stance == Stance.Refused && !message.IsTerse => word.IsPlural || word.Next.IsGoods || word.Next.Is(Cue.Gift),
            TopicKind.Loose => isPlainlyMeant || word.Next.IsGoods
                || (!mention.IsScenery && ((mention.Stance == Stance.Had && !word.Next.IsContent) || IsListed(mention))),
            TopicKind.Trait when word is { Topic.IsTerm: false, Next.Topic: not null } => false,
            TopicKind.Trait => word.Next.IsGoods || ((isPlainlyMeant || message.WordCount <= FewWords) && DescribesGift(word, mention)),

            // "The Eagles" are a team or a band, and no birds.
            TopicKind.Subject when word is { IsName: true, IsPlural: true } && word.Previous.ValueOf(Cue.Article) == "definite" => false,

            // "I got him golf lessons" says nothing against golf.
            TopicKind.Subject when mention.Stance == Stance.Owned && !message.IsTerse => word.IsPlural || word.Next.IsGoods || word.Next.Is(Cue.Gift),
            _ => !word.IsGoods || (!IsPortion(word) && (!mention.IsScenery || mention.Words.Count > 1)),
        };
    }

    // "I want to ship her a box", "keeps stealing my hoodies", "likes feeding the cats".
    private bool IsVerb(Piece word) => !message.IsTerse && (word.IsPlain || word.Kind == TopicKind.Loose) && word is { IsName: false, IsPlural: false }
        && !word.Previous.IsContent && !word.Next.Is(Cue.Subject)
        && (word.Next.Is(Cue.Pronoun, Cue.My) || (word.IsPlain && (word.Next.Is(Cue.Article) || word.Next.IsSomeone) && IsActivity(word)));

    private bool IsActivity(Piece word) => message.Lexicon.Grammar.IsActivity(word.Key);

    // A "piano teacher" has pianos enough: the word only says which teacher is meant.
    private static bool IsTaught(Piece word, Mention mention) =>
        word == mention.Words[^1] && mention.Stance != Stance.Liked && word.Next.ValueOf(Cue.Person) == "teacher";

    // "Wheel of Fortune" is about neither.
    private static bool IsHalfATitle(Piece word) => word is { IsName: true, Topic: null }
        && ((word.Next.Is(Cue.Of) && word.Next.Next is { IsName: true, Topic: null })
            || (word.Previous.Is(Cue.Of) && word.Previous.Previous is { IsName: true, IsContent: true }));

    // "Something funny", as against "she is funny" and "my funny friend".
    private static bool DescribesGift(Piece trait, Mention mention) =>
        (mention.IsCued || !mention.IsInClause) && !trait.Next.IsSomeone && trait.Next is not { IsPlain: true, Class: WordClass.Other };

    // "A glass of good wine" is about the wine. A language that would join the words into one needs no "of" to keep them apart.
    private bool IsPortion(Piece goods)
    {
        var content = goods.After(piece => piece.Is(Cue.Of, Cue.Filler, Cue.Yes));
        return goods.Kind != TopicKind.Media && (goods.Next.Is(Cue.Of)
            ? content.Topic is not null || content.Is(Cue.Gift)
            : message.Lexicon.Grammar.JoinsCompounds && !content.Tokens[0].IsTail && Topics.IsConsumed(content) && !Topics.IsConsumed(goods));
    }

    // It stands alone between commas, as in a list of hobbies.
    private static bool IsListed(Mention mention) =>
        mention.Words[0].Previous.Is(Cue.Comma, Cue.Slash) && (mention.Words[^1].Next.IsPunctuation || mention.Words[^1].Next.Is(Cue.And));
}
