using GiftChat.Pipeline.Search.Text;
using GiftChat.Pipeline.Understanding.Readers;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding;

/// <summary>Gives words their label in the shopper's language and their search terms in every language.</summary>
internal static class Topics
{
    public const int MostInBrief = 12;

    private const int MostWords = 8;
    private const int ShortestStem = 5;

    private static readonly HashSet<string> Consumed =
        [.. Thesaurus.Kinds["food"].Concat(Thesaurus.Kinds["beverage"]).SelectMany(Thesaurus.Kinds.Below).Select(kind => kind.Key)];

    /// <summary>Free text or a pill's label as one topic. Each side of "coffee and tea" becomes a term of it.</summary>
    public static Topic From(string label, string language, CatalogVocabulary vocabulary)
    {
        var pieces = Message.Parse(label, language, vocabulary).Pieces.Take(MostWords).ToList();
        var sides = new List<List<Piece>> { new() };
        foreach (var piece in pieces)
        {
            if (piece.Is(Cue.And, Cue.Or, Cue.Comma, Cue.Slash))
            {
                sides.Add([]);
            }
            else if (piece.IsContent || piece.IsSomeone || piece.Is(Cue.Occasion, Cue.Number))
            {
                sides[^1].Add(piece);
            }
        }

        var topics = sides.Where(side => side.Count > 0).Select(side => Of(side, language)).ToList();
        if (topics is [var only] && sides[0].Count == pieces.Count && only.Terms.Count > 0)
        {
            return only;
        }

        var typed = label.Trim();
        return new Topic(typed, [.. topics.SelectMany(topic => topic.Terms).Append(typed.ToLowerInvariant()).Distinct()]);
    }

    /// <param name="isBroad">A phrase also stands for its subject, as a love of "history books" is a love of history.</param>
    public static Topic Of(IReadOnlyList<Piece> words, string language, bool isBroad = false)
    {
        if (words is [{ Topic: { } known } word])
        {
            return new Topic(Label(word, language), [.. Terms(known.Concept)]);
        }

        // Only the last word of a phrase is put into its dictionary form.
        string Part(Piece piece) => piece == words[^1] && piece.Topic is { IsTerm: true } last && last.Language == language && !Titles.Has(piece)
            ? Label(piece, language)
            : piece == words[^1] && piece is { Gloss.Lemma: var lemma, IsName: false } ? lemma : AsTyped(piece);
        var label = string.Concat(words.Select(piece => (piece == words[0] || piece.Tokens[0].IsTail ? "" : " ") + Part(piece)));
        var isName = words.All(piece => piece.IsName);
        var translations = isName ? [] : Lexicon.All.Select(lexicon => Translate(words, lexicon)).OfType<string>();

        // "Breakfast burritos" are not about breakfast, nor "Dog Man books" about dogs.
        var telling = words.Where(piece => (piece.Kind != TopicKind.Loose || !words[^1].IsPlain) && !Titles.Has(piece)).ToList();
        var core = telling.FindLast(piece => piece.Kind is TopicKind.Subject or TopicKind.Name or TopicKind.Loose)
            ?? telling.FindLast(piece => piece.Kind is not (null or TopicKind.Trait));
        var wider = isBroad && !isName && core is not null ? Terms(core.Topic!.Concept) : [];
        string[] terms = [.. translations, label, .. Uninflected(words[^1], label), .. wider];
        return new Topic(label, [.. terms.Select(term => term.ToLowerInvariant()).Distinct()]);
    }

    /// <param name="name">The first name of a line of <c>themes.txt</c>.</param>
    public static Topic OfTheme(string name, string language)
    {
        if (Lexicon.English.Entry(name) is { Topics: [{ IsTerm: true } word, ..] } && word.Concept.Headword(language) is not null)
        {
            return Of([new Piece(Tokenizer.Split(name), []) { Topic = word }], language);
        }

        var theme = Thesaurus.Themes[new Phrase(name).Key].SelectMany(entry => entry.Names);
        return new Topic(language == Lexicon.English.Language ? name : theme.FirstOrDefault(other => other.Language == language)?.Text ?? name, [name]);
    }

    public static bool IsTheme(string name) => Thesaurus.Themes[new Phrase(name).Key].Any();

    public static bool ShareTheme(Topic one, Topic other) => one.IsSame(other) || ThemesOf(one).Intersect(ThemesOf(other)).Any();

    /// <summary>Whether two topics are the same thing, in whatever language each was named.</summary>
    public static bool IsSame(this Topic one, Topic other) =>
        one.Label.Equals(other.Label, StringComparison.OrdinalIgnoreCase)
        || (one.Terms is [var first, ..] && other.Terms is [var second, ..] && first == second);

    public static bool IsKindOf(this Topic topic, Topic wider) => topic.Terms is [var term, ..] && wider.Terms is [var widerTerm, ..]
        && Thesaurus.Kinds[new Phrase(widerTerm).Key].SelectMany(Thesaurus.Kinds.Below).Select(kind => kind.Key).Contains(new Phrase(term).Key);

    /// <summary>Food or drink.</summary>
    public static bool IsConsumed(Piece word) =>
        word.IsContent && Consumed.Contains(new Phrase(word.Topic?.Concept.Words[0].Lemma ?? word.Gloss?.English ?? word.Key).Key);

    /// <summary>A hobby, a field or a franchise, as against goods or a quality.</summary>
    public static bool IsSubject(Topic topic) => ConceptOf(topic)?.Kind is TopicKind.Subject or TopicKind.Name;

    public static bool IsTrait(Topic topic) => ConceptOf(topic)?.Kind == TopicKind.Trait;

    /// <summary>One word of the dictionary that is on none of our lists.</summary>
    public static bool IsEverydayWord(Topic topic) => ConceptOf(topic) is null && Tokenizer.Split(topic.Label) is [var word]
        && Lexicon.English.ClassOf(Lexicon.English.Read(word) ?? word) != WordClass.Unknown;

    /// <summary>Null for a topic that is not on our lists as a whole.</summary>
    public static Concept? ConceptOf(Topic topic) => topic.Terms is [var english, ..] && Tokenizer.Split(english) is var tokens
        && Lexicon.English.Root.Longest(tokens, 0) is ({ Topics: [var word, ..] }, var length) && length == tokens.Count ? word.Concept : null;

    public static List<Topic> Distinct(IEnumerable<Topic> topics) => [.. topics.DistinctBy(topic => topic.Terms is [var first, ..] ? first : topic.Label)];

    private static Entry[] ThemesOf(Topic topic) => Thesaurus.Themes.Find(topic.Terms.Select(term => new Phrase(term)));

    private static IEnumerable<string> Terms(Concept concept) =>
        concept.Words.SelectMany(word => word.Stem.StartsWith(word.Lemma, StringComparison.Ordinal) ? [word.Lemma] : new[] { word.Lemma, word.Stem })
            .Select(term => term.ToLowerInvariant()).Distinct();

    private static string Label(Piece piece, string language)
    {
        var typed = piece.Topic!;
        var word = typed.Language == language && typed.IsTerm ? typed : typed.Concept.Headword(language) ?? (typed.IsTerm ? typed : typed.Concept.Words[0]);
        return word == typed && IsPlainPlural(piece, word) ? piece.Text.ToLowerInvariant()
            : word.Concept.IsCounted ? Lexicon.For(word.Language).Grammar.PluralOf(word.Lemma)
            : word.Lemma;
    }

    // "Candles" reads better than "candle", so a plural without a case ending stays as it was typed. In "she travels" it is a verb.
    private static bool IsPlainPlural(Piece piece, TopicWord word)
    {
        var typed = piece.Text.ToLowerInvariant();
        var isVerb = piece.Previous.Is(Cue.Subject) || (piece.Previous.IsSomeone && piece.Kind == TopicKind.Subject);
        return piece.IsPlural && !isVerb && piece.Kind != TopicKind.Name && typed.StartsWith(word.Stem[..^1], StringComparison.Ordinal)
            && (typed.Length == word.Stem.Length + 1 || (typed.Length == word.Stem.Length + 2 && typed[^2] == 'e'));
    }

    private static string AsTyped(Piece piece) => piece.Maker
        ?? (piece.Topic is { Concept.Kind: TopicKind.Name } name ? name.Lemma : piece.IsName ? piece.Text : piece.Text.ToLowerInvariant());

    /// <summary>Null when a word has no translation. English keeps such a word as it is, since it is often a name.</summary>
    private static string? Translate(IReadOnlyList<Piece> words, Lexicon lexicon)
    {
        var joins = lexicon.Grammar.JoinsCompounds;
        var parts = words.Select((piece, place) => piece.Topic switch
        {
            { IsTerm: true } own when own.Language == lexicon.Language => joins && place < words.Count - 1 ? own.Stem : own.Lemma,
            { } other when other.Concept.Headword(lexicon.Language) is { } head => joins && place < words.Count - 1 ? head.Stem : head.Lemma,
            _ => lexicon == Lexicon.English ? piece.Maker ?? piece.Gloss?.English ?? piece.Text : null,
        }).ToList();
        return parts.Contains(null) ? null : string.Join(joins && words.All(piece => piece.Kind != TopicKind.Trait) ? "" : " ", parts);
    }

    // An unknown word has no dictionary form, so its likeliest stem is searched for too.
    private static IEnumerable<string> Uninflected(Piece last, string label) => last is { IsPlain: true, Grammar: null }
        ? last.Tokens[^1].Stems.Where(stem => stem.Length >= ShortestStem && last.Key.StartsWith(stem, StringComparison.Ordinal))
            .TakeLast(1).Select(stem => label[..^(last.Key.Length - stem.Length)])
        : [];
}
