using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Decides which words of a mention are topical, and which of those form one phrase.</summary>
internal sealed class TopicPhrases(Message message, CatalogVocabulary vocabulary)
{
    private const int LongestPhrase = 4;

    public static bool IsGoods(Piece piece) => piece.Topic is { IsTerm: true, Concept.Kind: TopicKind.Goods or TopicKind.Media };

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

    private static bool Continues(Piece last, Piece next, Stance stance) => last.Next == next && last.Maker is null && next.Maker is null && last.Topic is not { IsTerm: false }
        && (last.IsPlain || last.Topic?.Concept.Kind == TopicKind.Trait || next.Tokens[0].IsTail
            || (!last.IsPlural && (stance == Stance.Owned || last.Topic?.Concept.Kind == TopicKind.Loose) && next.Topic is { IsTerm: true })
            || (IsGoods(last) ? !last.IsPlural && (IsGoods(next) || next.Class == WordClass.Thing) : IsGoods(next) || (next.IsPlain && !last.IsPlural)));

    private bool IsTopical(Piece word, Mention mention)
    {
        var isCued = mention.Stance is not (Stance.Neutral or Stance.Had or Stance.Aside) && !mention.IsScenery;
        var isPlainlyMeant = isCued || (message.IsTerse && !mention.IsScenery);
        return word.Topic switch
        {
            _ when word.Maker is not null => true,
            { Concept.Kind: not TopicKind.Name } when word.IsName && message.Lexicon.Grammar.IsReceiving(word.Key) => false,
            { Concept.Kind: TopicKind.Loose } => isPlainlyMeant || (mention.Stance == Stance.Had && !mention.IsScenery) || IsGoods(word.Next) || (IsListed(mention) && !mention.IsScenery),
            { Concept.Kind: TopicKind.Trait } => IsGoods(word.Next) || ((isPlainlyMeant || message.WordCount <= 6) && (!mention.IsInClause || isCued) && !word.Next.IsSomeone && !(word.Next.IsPlain && word.Next.Class == WordClass.Other)),
            not null => !IsGoods(word) || !mention.IsScenery || mention.Words.Count > 1,
            _ => IsOpenTopic(word, mention, isCued) || (isCued && word.Class is WordClass.Adjective or WordClass.Other && IsPartOfName(word)),
        };
    }

    // "Taylor Swift", "black sabbath": an ordinary word beside one that no dictionary has.
    private static bool IsPartOfName(Piece word) => word.IsName || (word.Class == WordClass.Adjective && word.Previous is { IsPlain: true, Class: WordClass.Unknown });

    /// <summary>It stands alone between commas, as in a list of hobbies.</summary>
    private static bool IsListed(Mention mention) =>
        (mention.Words[0].Previous.Is(Cue.Comma, Cue.Slash) && (mention.Words[^1].Next.IsPunctuation || mention.Words[^1].Next.Is(Cue.And)));

    private bool IsOpenTopic(Piece word, Mention mention, bool isCued)
    {
        var token = word.Tokens[0];
        var grammar = message.Lexicon.Grammar;
        var isSold = vocabulary.Has(token);
        if (word.Key.Length < 3 || mention.IsScenery || IsPersonalName(word) || (word.Class == WordClass.Unknown && !isSold && !word.IsName && Gibberish.Is(word.Key)))
        {
            return false;
        }

        var isAsked = message.IsTerse && mention.Stance != Stance.Aside;
        var isLiked = isCued && mention.Stance != Stance.Refused;
        return word.Class switch
        {
            WordClass.Thing => isCued || (isAsked && (!mention.IsInClause || isSold)),
            WordClass.Noun => (isLiked && (mention.Stance != Stance.Wanted || isAsked)) || (isAsked && !mention.IsInClause && (isSold || message.WordCount <= 2)),
            WordClass.Unknown when !message.Lexicon.HasDictionary && !word.IsName && !token.IsTail && !word.Next.Tokens[0].IsTail =>
                (isSold && (isCued || isAsked)) || (!grammar.IsNoNoun(word.Key) && ((isCued && word == mention.Words[^1]) || message.WordCount <= 2)),
            WordClass.Unknown => isCued || (isAsked && !mention.IsInClause && (isSold || !word.Previous.Is(Cue.Filler))) || (word.Next.Tokens[0].IsTail && IsGoods(word.Next)),
            WordClass.Other => mention.Stance is Stance.Liked or Stance.Disliked && word == mention.Words[^1] && (word.IsPlural || isSold || (grammar.IsActivity(word.Key) && EndsItem(word)))
                || (isAsked && isSold && word.IsPlural && !mention.IsInClause && EndsItem(word)),
            _ => false,
        };
    }

    private static bool EndsItem(Piece word) => word.Next.IsPunctuation || word.Next.Is(Cue.And, Cue.Or, Cue.But, Cue.For, Cue.Max);

    // "My friend Sarah", "for Anna".
    private static bool IsPersonalName(Piece word) => word.Previous.Is(Cue.Named)
        || (word.IsName && word.Before(piece => piece.Is(Cue.Comma, Cue.Open)).IsSomeone && word.Class == WordClass.Unknown)
        || (word.Class == WordClass.Unknown && !word.Next.IsContent && !word.Next.Is(Cue.Fan, Cue.Gift) && !word.IsPlural
            && (word.Previous.IsSomeone || (word.IsName && word.Previous.Is(Cue.For)) || word.Next.Is(Cue.AgeIs, Cue.Like, Cue.Subject)))
        || (word.Class == WordClass.Unknown && char.IsUpper(word.Text[0]) && !word.Previous.Is(Cue.Like) && word.Tokens[0].Lexicon is null && Lexicon.All.Any(lexicon => lexicon.Grammar.IsReceiving(word.Key)));
}
