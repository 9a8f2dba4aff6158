using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>The things that one message names.</summary>
internal sealed record Wishes
{
    public Topic? ProductType { get; init; }

    /// <summary>The interests that came as part of the product type: the silver of "silver earrings".</summary>
    public IReadOnlyList<Topic> Narrowers { get; init; } = [];

    public IReadOnlyList<Topic> Interests { get; init; } = [];

    public IReadOnlyList<Topic> Exclusions { get; init; } = [];

    public IReadOnlyList<Topic> Forgotten { get; init; } = [];

    public string? Author { get; init; }

    /// <summary>Something was said to be liked or disliked, in so many words.</summary>
    public bool IsCued { get; init; }

    /// <summary>A topic is a word that neither our lists nor the catalogue has.</summary>
    public bool IsGuess { get; init; }

    public bool AsksForAny => ProductType is not null || Interests.Count > 0 || Author is not null;

    public bool IsEmpty => !AsksForAny && Exclusions.Count == 0 && Forgotten.Count == 0;
}

/// <summary>Sorts the topics of a message into the product type, interests, exclusions and the author.</summary>
internal static class TopicsReader
{
    public const int MostInterests = 5;

    public static Wishes Read(Message message, CatalogVocabulary vocabulary, Stance opening = Stance.Neutral)
    {
        var phrases = new TopicPhrases(message, vocabulary);
        var found = Stances.In(message, opening).Where(mention => mention.Stance != Stance.Aside)
            .SelectMany(mention => phrases.In(mention).Select(words => new Found(words, mention))).ToList();
        var wished = found.FindAll(item => !item.IsUnwanted && item.Stance != Stance.Forgotten);
        var asked = wished.FindAll(item => IsRequest(item, message, wished));
        var type = asked.DistinctBy(item => item.Head.Topic!.Concept).Count() == 1 && !(message.IsStory && wished.Exists(item => item.Stance == Stance.Liked)) ? asked[0] : null;
        var others = wished.FindAll(item => type is null || !asked.Contains(item));
        var author = others.Find(item => item.Head.Maker is not null && (others.Count == 1 || item.Words[0].Previous.Is(Cue.By)));
        Topic Name(Found item) => Topics.Of(item.Words, message.Language, isBroad: item.Stance is Stance.Liked or Stance.Neutral || (item.Stance == Stance.Disliked && item.IsMedia));

        var disliked = found.Where(item => item.Stance is Stance.Disliked or Stance.Refused).Select(Name).ToList();
        List<Topic> narrowers = type is null ? [] : [.. PieceCount(type), .. Narrowers(type.Words[..^1], message.Language)];
        var interests = Ranked(others.FindAll(item => item != author), asked, message).Select(Name).Where(topic => !disliked.Exists(topic.IsSame));
        var kept = Topics.Distinct(narrowers.Concat(interests)).Take(MostInterests).ToList();
        var productType = type is null ? null : Topics.Of([type.Head], message.Language);

        // Someone who loves books and has many still loves books.
        var owned = found.Where(item => item.IsUnwanted).Select(Name).Where(topic => !kept.Exists(topic.IsSame) && productType?.IsSame(topic) != true);
        return new Wishes
        {
            ProductType = productType,
            Narrowers = narrowers,
            Interests = kept,
            Exclusions = [.. Topics.Distinct(owned).Take(Topics.MostInBrief)],
            Forgotten = [.. found.Where(item => item.Stance == Stance.Forgotten).Select(Name)],
            Author = author?.Head.Maker,
            IsCued = found.Exists(item => item.Stance is Stance.Liked or Stance.Disliked),
            IsGuess = wished.Exists(item => item.Words.TrueForAll(word => word.IsPlain && !vocabulary.Has(word.Tokens[0]))),
        };
    }

    private static bool IsRequest(Found item, Message message, List<Found> all) => TopicPhrases.IsGoods(item.Head) && !item.Mention.IsScenery && item.Stance switch
    {
        Stance.Wanted => true,
        Stance.Neutral => !item.Mention.IsInClause && (message.IsTerse || item.Words[0].Place < 4 || item.Head.Next.Is(Cue.For, Cue.Instead)) && !IsInList(item, all),
        _ => false,
    };

    // The books of "gardening, books, tea" are one more interest.
    private static bool IsInList(Found item, List<Found> all) => all.Exists(other => other.Stance == Stance.Neutral && !TopicPhrases.IsGoods(other.Head)
        && ((other.Head.Next == item.Words[0].Previous && other.Head.Next.Is(Cue.Comma, Cue.And, Cue.Slash) && !item.Head.Next.Is(Cue.For))
            || (item.Head.Next == other.Words[0].Previous && item.Head.Next.Is(Cue.And, Cue.Slash))));

    private static List<Topic> Narrowers(List<Piece> words, string language) =>
        words.Count == 0 ? [] : words.Exists(word => word.IsPlain) ? [Topics.Of(words, language)] : words.ConvertAll(word => Topics.Of([word], language));

    // "A 1000 piece puzzle". The bare number is a term too, since listings count pieces in many ways.
    private static IEnumerable<Topic> PieceCount(Found type) => new[] { type.Words[0].Previous, type.Head.Next.Next }
        .Where(unit => unit.ValueOf(Cue.Measure) == "pieces" && unit.Previous.Number > 1)
        .Select(unit => new Topic($"{unit.Previous.Text} {unit.Text.ToLowerInvariant()}", [$"{unit.Previous.Text} piece", unit.Previous.Text]));

    private static IEnumerable<Found> Ranked(List<Found> items, List<Found> asked, Message message)
    {
        int Weight(Found item) => item.Stance == Stance.Liked && !item.Mention.IsScenery ? item.Words.Exists(word => !word.IsPlain || word.IsName) ? 4 : 3
            : asked.Contains(item) ? 3
            : item.Head.Topic is { IsTerm: true, Concept.Kind: TopicKind.Goods or TopicKind.Media or TopicKind.Trait } && item.Words.Count == 1 ? message.IsTerse || item.Head.Previous.Is(Cue.Comma) ? 2 : 0
            : item.Mention.IsScenery ? 1 : 2;

        // Passing mentions count only when there is little else.
        var weighed = items.ConvertAll(item => (Item: item, Weight: Weight(item)));
        var least = weighed.Count(entry => entry.Weight >= 3) >= 3 && message.IsStory ? 3 : weighed.Exists(entry => entry.Weight >= 2) && !message.IsTerse ? 2 : message.IsStory ? 1 : weighed.Exists(entry => entry.Weight > 0) ? 1 : 0;
        return weighed.Where(entry => entry.Weight >= least).OrderByDescending(entry => entry.Weight).Select(entry => entry.Item);
    }

    private sealed record Found(List<Piece> Words, Mention Mention)
    {
        public Piece Head => Words[^1];

        public Stance Stance => Mention.Stance;

        public bool IsMedia => Head.Topic?.Concept.Kind == TopicKind.Media;

        // Having a dog is an interest; having a kettle is a reason not to give one.
        public bool IsUnwanted => Stance is Stance.Disliked or Stance.Refused or Stance.Owned || (Stance == Stance.Had && TopicPhrases.IsGoods(Head));
    }
}
