using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Someone the message mentions. In a chain such as "my boyfriend's mother" the head is the last link.</summary>
/// <param name="Relation">One of <see cref="Recipients.All"/>; null for "a woman".</param>
internal sealed record Person(string? Relation, Piece First, Piece Head)
{
    public Gender? Gender { get; init; }

    public string? Stage { get; init; }

    /// <summary>Named by what they are ("a boy") and not by what they are to the shopper.</summary>
    public bool IsStranger { get; init; }

    /// <summary>"A retired teacher" says what someone is, and not what they are to the shopper.</summary>
    public bool IsRole => Relation is "mother" or "father" or "teacher" && First.Before(PeopleReader.Describes).Is(Cue.Article);

    public bool IsCouple => Relation is "parents" or "grandparents";

    /// <summary>The people that a chain was made of, in case it is none: "my mate's wife is planning his party".</summary>
    public IReadOnlyList<Person> Links { get; init; } = [];

    public Standing Standing { get; init; }
}

internal enum Standing
{
    /// <summary>Part of someone else's life: "she has two kids".</summary>
    Scenery,

    /// <summary>The recipient if we know of no other: "she is a colleague".</summary>
    Passing,

    Plain,

    /// <summary>"A gift for my aunt".</summary>
    Addressed,
}
