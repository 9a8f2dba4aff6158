using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Sorts the topics of a message into the product type, interests, exclusions and the author.</summary>
internal sealed class TopicsReader(Message message, CatalogVocabulary vocabulary)
{
    public const int MostInterests = 5;

    private const int EnoughInterests = 3;
    private const int OpeningWords = 4;

    private enum Weight { Incidental, Passing, Mentioned, Stated, Sure }

    /// <param name="opening">How the first words are meant, as when they answer "what do they like?".</param>
    public Wishes Read(Stance opening = Stance.Neutral)
    {
        var phrases = new TopicPhrases(message, vocabulary);
        var found = Stances.In(message, opening).Where(mention => mention.Stance != Stance.Aside)
            .SelectMany(mention => phrases.In(mention).Select(words => new Found(words, mention))).ToList();

        // "Loves sharks, but no cartoon sharks" refuses only some of them.
        var liked = Named(found.Where(item => item.Stance == Stance.Liked));
        found.RemoveAll(item => item.Stance == Stance.Refused && item.Words[0].Previous.IsContent && liked.Exists(Name(item).IsSame));

        // What someone loves makes a better gift than what ails them.
        if (found.Exists(item => item is { Stance: Stance.Liked, IsNeed: false, Head.Kind: TopicKind.Subject or TopicKind.Name }))
        {
            found.RemoveAll(item => item.IsNeed && item.Stance != Stance.Liked);
        }

        // The earrings that are always in a tangle are no wish.
        if (found.Exists(item => item.IsNeed))
        {
            found.RemoveAll(item => item.Head.IsGoods && item is { Stance: Stance.Neutral, Statedness: Statedness.Mentioned });
        }

        var wished = found.FindAll(item => !item.IsUnwanted && item.Stance != Stance.Forgotten);
        var listed = ListSeparators(wished);
        var asked = wished.Where(item => IsRequest(item, listed)).ToHashSet();

        // In a story a kind of product is an idea among the interests, and no filter.
        var isIdea = message.IsStory && wished.Exists(item => item.Stance == Stance.Liked);
        var type = !isIdea && asked.DistinctBy(item => item.Head.Topic!.Concept).Count() == 1 ? wished.Find(asked.Contains) : null;
        var namesWishFirst = type is not null
            || (wished is [var first, _, ..] && (first.Head.Next.Is(Cue.For) || first.Head.Next.IsReceiving) && first.Stance != Stance.Liked);
        var others = wished.FindAll(item => !(type is null ? item.IsWhatIsMade : asked.Contains(item)) && !(namesWishFirst && item.IsSetting));
        var author = others.Find(item => item.Head.Maker is not null && (others.Count == 1 || item.Head.Previous.Is(Cue.By)));
        var disliked = Named(found.Where(item => item is { IsNeed: false, Stance: Stance.Disliked or Stance.Refused }));

        // The wine that someone misses after giving up alcohol is no interest.
        var ranked = Ranked(others.FindAll(item => item != author && (item.Mention.IsCued || !disliked.Exists(Name(item).IsKindOf))), asked);
        var isOneKind = type is not null && IsOneKind(type);
        var narrowers = type is null || isOneKind ? [] : Narrowers(type);
        var interests = Topics.Distinct([.. narrowers, .. Named(ranked).Where(topic => !disliked.Exists(topic.IsSame)), .. LovedFeasts()])
            .Take(MostInterests).ToList();
        var productType = type is null ? null : Topics.Of(isOneKind ? type.Words : [type.Head], message.Language) with { IsPassing = IsPassing(type) };
        List<Found> kept = type is null ? ranked : [type, .. ranked];
        var unread = message.Pieces.Where(Gist.IsContent).Except(kept.SelectMany(item => item.Words)).Count();
        return new Wishes
        {
            ProductType = productType,
            Narrowers = narrowers,
            Interests = interests,

            // Someone who loves books and has many still loves books.
            Exclusions = Named(found.Where(item => item.IsUnwanted)).FindAll(topic => !interests.Exists(topic.IsSame) && productType?.IsSame(topic) != true),
            Forgotten = Named(found.Where(item => item.Stance == Stance.Forgotten)),
            Author = author?.Head.Maker,
            IsCued = found.Exists(item => item.Stance is Stance.Liked or Stance.Disliked),
            Statedness = author is not null ? Statedness.Asked : kept.Select(item => item.Statedness).DefaultIfEmpty().Max(),
            Unread = unread,
            IsWhole = unread == 0 && narrowers.Count == 0,
            IsGuess = ranked.Exists(item => item.Words.TrueForAll(word => word.IsPlain && !vocabulary.Has(word.Tokens[0]))),
            NamesGoods = ranked.Exists(item => item.Head.IsGoods),
            IsOnlyTraits = type is null && ranked.Count > 0 && ranked.TrueForAll(item => item.Head.Kind == TopicKind.Trait),
        };
    }

    // The separators beside a subject. The books of "gardening, books, tea" stand at one, and are one more interest.
    private static HashSet<Piece> ListSeparators(List<Found> wished) => [.. wished
        .Where(item => item.Stance == Stance.Neutral && !item.Head.IsGoods)
        .SelectMany(item => new[] { item.Head.Next, item.Words[0].Previous.Is(Cue.Comma) ? Piece.Edge : item.Words[0].Previous })
        .Where(piece => piece.Is(Cue.Comma, Cue.And, Cue.Or, Cue.Slash))];

    // Whoever "loves Christmas" does so all year.
    private IEnumerable<Topic> LovedFeasts() => message.Pieces
        .Where(piece => piece.Previous.Is(Cue.Like) && !piece.Previous.Previous.Is(Cue.Not) && !piece.Next.IsContent)
        .Select(piece => piece.ValueOf(Cue.Occasion)).OfType<string>().Where(Topics.IsTheme).Select(feast => Topics.OfTheme(feast, message.Language));

    private List<Topic> Named(IEnumerable<Found> items) =>
        [.. Topics.Distinct(items.Take(Topics.MostInBrief * 2).Select(Name)).Take(Topics.MostInBrief)];

    private Topic Name(Found item) => Topics.Of(item.Words, message.Language, item.IsBroad) with { IsPassing = IsPassing(item) };

    // In a story an unknown word is as often a shop, a team or a soft drink as a hobby.
    private bool IsPassing(Found item) => item.IsNeed || (item.Head.Topic is not { IsTerm: false } && (message.IsTerse
        ? item is { Mention: { IsCued: false, IsInClause: true }, Head.Kind: not (TopicKind.Subject or TopicKind.Name) }
        : !item.Mention.IsCued || (message.IsStory && item.Head.IsPlain)));

    private bool IsRequest(Found item, HashSet<Piece> listed)
    {
        var (before, after) = (item.Words[0].Previous, item.Head.Next);
        var isListed = (listed.Contains(before) && !after.Is(Cue.For)) || listed.Contains(after);
        var isProminent = message.IsTerse || item.Words[0].Place < OpeningWords || after.Is(Cue.For, Cue.Instead);
        return (item.Head.IsGoods || item.IsOrdered || item.IsByPurpose) && !item.Mention.IsScenery && !item.IsOwned
            && (item.Stance == Stance.Wanted || (item.Stance == Stance.Neutral && !item.Mention.IsInClause && isProminent && !isListed));
    }

    // A compound such as "näokreem" may be a kind of its own.
    private bool IsOneKind(Found type) => type.Words.Count > 1 && Topics.ConceptOf(Topics.Of(type.Words, message.Language))?.Kind == TopicKind.Goods;

    private List<Topic> Narrowers(Found type)
    {
        var words = type.Words[..^1];
        var described = words.Exists(word => word.IsPlain)
            ? [Topics.Of(words, message.Language)]
            : words.ConvertAll(word => Topics.Of([word], message.Language));

        // "A 1000 piece puzzle". The bare number is a term too, since listings count pieces in many ways.
        var counted = new[] { type.Words[0].Previous, type.Head.Next.Next }.Where(unit => unit.ValueOf(Cue.Measure) == "pieces" && unit.Previous.Number > 1)
            .Select(unit => new Topic($"{unit.Previous.Text} {unit.Text.ToLowerInvariant()}", [$"{unit.Previous.Number} piece", $"{unit.Previous.Number}"]));
        return [.. counted, .. described];
    }

    // The more a message says outright, the less its passing mentions count.
    private List<Found> Ranked(List<Found> items, HashSet<Found> asked)
    {
        var weighed = items.ConvertAll(item => (Item: item, Weight: asked.Contains(item) ? Weight.Stated : WeightOf(item)));
        var statesLikes = weighed.Exists(entry => entry.Weight >= Weight.Stated);
        weighed.RemoveAll(entry => !message.IsTerse && entry.Weight < Weight.Stated && IsStray(entry.Item, statesLikes));
        var least = message.IsStory && weighed.Count(entry => entry.Weight >= Weight.Stated) >= EnoughInterests ? Weight.Stated
            : !message.IsTerse && weighed.Exists(entry => entry.Weight >= Weight.Mentioned) ? Weight.Mentioned
            : !message.IsTerse || weighed.Exists(entry => entry.Weight >= Weight.Passing) ? Weight.Passing
            : Weight.Incidental;
        return [.. weighed.Where(entry => entry.Weight >= least).OrderByDescending(entry => entry.Weight).Select(entry => entry.Item)];
    }

    private Weight WeightOf(Found item) => item switch
    {
        // "Wears a belt twice a year" and "moved into a studio" tell of one thing, and of no taste for such things.
        { Stance: Stance.Liked, Words: [{ IsPlural: false } word] } when message.IsStory && IsIndefinite(word) && (word.IsGoods || word.IsPlain) =>
            Weight.Incidental,
        { Stance: Stance.Liked, Mention.IsScenery: false } => item.Words.Exists(word => !word.IsPlain || word.IsName) ? Weight.Sure : Weight.Stated,
        { Words: [var word] } when word.Kind is TopicKind.Media or TopicKind.Trait || word.IsGoods =>
            message.IsTerse || word.Previous.Is(Cue.Comma) ? Weight.Mentioned : Weight.Incidental,
        { Mention.IsScenery: true } when !item.Words[0].Previous.Is(Cue.Their) => Weight.Passing,
        { Stance: Stance.Neutral } when !message.IsTerse && IsMereNoun(item) =>
            item.Head.IsGoods || (IsIndefinite(item.Words[0]) && !item.Head.Next.IsContent && !item.Head.Next.IsSomeone) ? Weight.Incidental : Weight.Passing,
        _ => Weight.Mentioned,
    };

    // With no cue, a long message must tie a word to the recipient. A listed hobby is excused while there is nothing better.
    private bool IsStray(Found item, bool statesLikes) => !item.Mention.IsCued && item.Head.Kind != TopicKind.Name && !IsSaidOfThem(item)
        && (item.Head.Kind == TopicKind.Subject ? statesLikes && item.Stance == Stance.Neutral : statesLikes || IsMereNoun(item));

    // "She knits", "he is a runner", "her garden" or an item of a list, as against "studying abroad" and "a bottle of wine".
    private static bool IsSaidOfThem(Found item)
    {
        var before = item.Words[0].Before(piece => piece.IsContent || piece.Is(Cue.Adverb, Cue.Filler, Cue.Article, Cue.Number));
        return before.IsSomeone || before.IsPunctuation || before.Is(Cue.Subject, Cue.AgeIs, Cue.Their, Cue.Has, Cue.And, Cue.Colon)
            || item.Head.Next.IsSomeone || item.Head.Next.Is(Cue.Gift);
    }

    private static bool IsIndefinite(Piece word) => word.Previous.Is(Cue.Article) && word.Previous.ValueOf(Cue.Article) is null;

    // Neither something that they do or keep, nor an item of a list.
    private bool IsMereNoun(Found item) => item.Head.Topic is not { IsTerm: false } && !message.Lexicon.Grammar.IsActivity(item.Head.Key)
        && !item.Words[0].Previous.Is(Cue.Their, Cue.Comma, Cue.Slash, Cue.Colon, Cue.Dash) && !item.Head.Next.Is(Cue.Gift);
}
