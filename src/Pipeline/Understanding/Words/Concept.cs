namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>Something to like or to buy, with its words in every language.</summary>
internal sealed class Concept(TopicKind kind, bool isCounted = false)
{
    public TopicKind Kind => kind;

    /// <summary>One likes it in the plural: dogs, but gardening.</summary>
    public bool IsCounted => isCounted;

    /// <summary>A trouble or a situation that goods can help with. Nobody is a fan of it, and nobody refuses it.</summary>
    public bool IsNeed { get; init; }

    /// <summary>A need that only a child has, such as learning to tell the time.</summary>
    public bool IsForChildren { get; init; }

    /// <summary>The terms of each language, English first, with each language's headword before its synonyms.</summary>
    public List<TopicWord> Words { get; } = [];

    public TopicWord? Headword(string language) => Words.Find(word => word.Language == language);
}

/// <summary>One way to bring up a concept.</summary>
/// <param name="Stem">The form that takes endings and starts compounds.</param>
/// <param name="IsTerm">False for a word that only points at the concept, as "bakes" and "baker" point at baking.</param>
internal sealed record TopicWord(Concept Concept, string Language, string Lemma, string Stem, bool IsTerm);

/// <summary>These names head the sections of the English topic files.</summary>
internal enum TopicKind
{
    /// <summary>A kind of product.</summary>
    Goods,

    /// <summary>Goods that carry a subject, so that liking "history books" is liking history.</summary>
    Media,

    Subject,

    /// <summary>A subject whose word is also everyday speech ("space", "running"), so a story needs a liking cue for it.</summary>
    Loose,

    /// <summary>A franchise or the like, which is the same in every language.</summary>
    Name,

    /// <summary>A colour, material or style.</summary>
    Trait,
}

/// <summary>How a word that is neither a cue nor a known topic is mostly used.</summary>
internal enum WordClass { Unknown, Thing, Noun, Adjective, Other }
