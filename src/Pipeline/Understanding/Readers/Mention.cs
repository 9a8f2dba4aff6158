using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Words that stand together and may name a topic, with how they were meant.</summary>
internal sealed record Mention(List<Piece> Words, Stance Stance)
{
    /// <summary>It sets the scene ("in the park") or comes long after its cue.</summary>
    public bool IsScenery { get; init; }

    /// <summary>A verb or the like comes before it, so it is not the thing asked for.</summary>
    public bool IsInClause { get; init; }

    /// <summary>A word such as "loves" or "no" points right at it.</summary>
    public bool IsCued => Stance is not (Stance.Neutral or Stance.Had or Stance.Aside) && !IsScenery;
}

internal enum Stance
{
    Neutral,
    Liked,
    Wanted,

    /// <summary>After a bare "no" or "not", which reaches less far than "hates".</summary>
    Refused,

    Disliked,

    /// <summary>"She has a dog."</summary>
    Had,

    /// <summary>"She already has a kettle."</summary>
    Owned,

    Forgotten,

    /// <summary>Not about what the recipient likes: "I love golf", "she works at a bakery".</summary>
    Aside,
}
