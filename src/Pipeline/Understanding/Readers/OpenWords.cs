using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Interests are open vocabulary: judges whether a word that is on none of our lists is one.</summary>
internal sealed class OpenWords(Message message, CatalogVocabulary vocabulary)
{
    public bool IsTopical(Piece word, Mention mention)
    {
        var isSold = vocabulary.Has(word.Tokens[0]);
        var isNoise = word.Class == WordClass.Unknown && !isSold && !word.IsName && Gibberish.Is(word.Key);
        if (word.Key.Length < 3 || mention.IsScenery || isNoise || IsPersonalName(word) || IsProp(word) || IsPortion(word))
        {
            return false;
        }

        var isAsked = message.IsTerse && !mention.IsInClause;
        var isLast = word == mention.Words[^1];
        var isFelt = mention.Stance is Stance.Liked or Stance.Disliked;
        return word.Class switch
        {
            not WordClass.Thing when IsOrdered(word, mention) => true,
            WordClass.Thing => mention.IsCued || isAsked || (message.IsTerse && isSold),
            WordClass.Noun => isFelt || (mention.IsCued && message.IsTerse && mention.Stance != Stance.Refused) || (isAsked && (isSold || IsAlone)),
            WordClass.Unknown when word.Next.Tokens[0].IsTail || word.Tokens[0].IsTail => mention.IsCued || isAsked || word.Next.IsGoods,

            // In a story told in a language with case endings, a name that no cue is next to is most often a place.
            WordClass.Unknown when word.IsName && !message.Lexicon.HasDictionary && !message.IsTerse =>
                mention.IsCued && mention.Words[0].Previous.Is(Cue.Like, Cue.Dislike, Cue.Want, Cue.And, Cue.Comma, Cue.Colon, Cue.By),
            WordClass.Unknown when message.Lexicon.HasDictionary || word.IsName => mention.IsCued || (isAsked && (isSold || !word.Previous.Is(Cue.Filler))),

            // With no dictionary an unknown word is most often an ordinary one, and in a story nearly always.
            WordClass.Unknown when !message.IsTerse =>
                mention.IsCued && !word.Previous.Is(Cue.Not) && !message.Lexicon.Grammar.IsNoNoun(word.Key) && (isSold || IsLikedObject(word, mention)),
            WordClass.Unknown => (isSold && (mention.IsCued || message.IsTerse))
                || (!message.Lexicon.Grammar.IsNoNoun(word.Key) && ((mention.IsCued && isLast) || IsAlone)),
            _ when mention.IsCued && IsPartOfName(word) => true,
            WordClass.Other => (isFelt && isLast && ((word.IsPlural && EndsPhrase(word)) || (isSold && message.IsTerse) || IsPastime(word)))
                || (isAsked && word.IsPlural && word.Previous == Piece.Edge && word.Next.Is(Cue.For))
                || (isAsked && isSold && (word.IsPlural || word.Previous.Is(Cue.Article)) && EndsItem(word)),
            _ => false,
        };
    }

    public static bool IsLikedObject(Piece word, Mention mention) => mention is { Stance: Stance.Liked, Words.Count: <= 2 } && word == mention.Words[^1]
        && mention.Words[0].Previous.Is(Cue.Like, Cue.And, Cue.Comma);

    // In a story, "our lawn" and "one tiny locker" set the scene, while "plays the tuba" is a hobby.
    private bool IsProp(Piece word) => !message.IsTerse && word is { Class: WordClass.Thing or WordClass.Noun, IsPlural: false, IsName: false }
        && !word.Next.IsContent && word.Before(piece => piece.Is(Cue.Filler, Cue.Adverb)) is var determiner
        && determiner.Is(Cue.Article, Cue.My, Cue.Their, Cue.Number) && !determiner.Previous.Is(Cue.Like, Cue.Dislike, Cue.Want, Cue.Has, Cue.Owned, Cue.Not)
        && !determiner.Previous.IsSomeone && !determiner.Previous.Is(Cue.And, Cue.Or, Cue.Comma);

    // "A string of pearls" is about the pearls.
    private static bool IsPortion(Piece word) => !word.IsName && word.Previous.Is(Cue.Article) && word.Next.Is(Cue.Of);

    // Whatever else "putter" may mean, "he needs a new putter" names a thing.
    private bool IsOrdered(Piece word, Mention mention) => message.IsTerse && mention.Stance == Stance.Wanted && word.Class != WordClass.Adjective
        && mention.Words.Count == 1 && word.Before(piece => piece.Is(Cue.Filler)).Is(Cue.Article) && EndsItem(word) && Heads.IsGoods(word.Key);

    private bool IsAlone => message.WordCount <= 2;

    private bool IsPastime(Piece word) => message.Lexicon.Grammar.IsActivity(word.Key) && EndsItem(word);

    // "Complains that…" is a verb, however much it looks like a plural.
    private static bool EndsPhrase(Piece word) => !word.Next.Is(Cue.Subject, Cue.Pronoun, Cue.Their, Cue.My, Cue.Article, Cue.It);

    private static bool EndsItem(Piece word) => word.Next.IsPunctuation || word.Next.Is(Cue.And, Cue.Or, Cue.But, Cue.For, Cue.Max);

    // "Stephen King", "miley swift": an ordinary word with a capital, or beside one that no dictionary has.
    private static bool IsPartOfName(Piece word) =>
        word.IsName || (word.Class == WordClass.Adjective && word.Previous is { IsPlain: true, Class: WordClass.Unknown });

    /// <summary>"My friend Sarah", "for Anna", "Tom likes…", "Annale".</summary>
    public bool IsPersonalName(Piece word)
    {
        if (word.Class != WordClass.Unknown || word.Previous.Is(Cue.Like))
        {
            return word.Previous.Is(Cue.Named);
        }

        var standsAlone = !word.Next.IsContent && !word.Next.Is(Cue.Fan, Cue.Gift) && (!word.IsPlural || word.Maker is not null);
        return word.Previous.Is(Cue.Named)
            || (word.IsName && word.Before(piece => piece.Is(Cue.Comma, Cue.Open)).IsSomeone)
            || (standsAlone && (word.Previous.IsSomeone || (word.IsName && word.Previous.Is(Cue.For)) || word.Next.Is(Cue.AgeIs, Cue.Like, Cue.Subject)))
            || (char.IsUpper(word.Text[0]) && message.Lexicon.Grammar.IsReceiving(word.Key));
    }
}
