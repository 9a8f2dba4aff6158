namespace GiftChat.Pipeline.Understanding;

/// <summary>What we know of the wish. Recipient, occasion and age group use the API's own values.</summary>
internal sealed record Brief(string Language)
{
    public string? Recipient { get; init; }

    /// <summary>Set only when the shopper's words say it. It rules out products labelled for others and never picks any.</summary>
    public Gender? Gender { get; init; }

    public int? Age { get; init; }

    public string? AgeGroup { get; init; }

    public string? Occasion { get; init; }

    public Budget? Budget { get; init; }

    public IReadOnlyList<Topic> Interests { get; init; } = [];

    /// <summary>Dislikes, and things already owned.</summary>
    public IReadOnlyList<Topic> Exclusions { get; init; } = [];

    /// <summary>The kind of thing asked for: every card must be one.</summary>
    public Topic? ProductType { get; init; }

    /// <summary>An author or brand, spelt as the catalogue spells it.</summary>
    public string? Author { get; init; }

    /// <summary>The id of a product that the cards should resemble.</summary>
    public string? SimilarTo { get; init; }

    public bool IsPopular { get; init; }

    /// <summary>The shopper's description in English, when it says more than the topics do. It only orders the matches.</summary>
    public string? Gist { get; init; }
}

internal enum Gender { Female, Male }

internal sealed record Budget(decimal? Min, decimal? Max)
{
    public bool Allows(decimal price) => price >= (Min ?? 0) && price <= (Max ?? decimal.MaxValue);
}

/// <summary>An interest, an exclusion or a kind of product.</summary>
/// <param name="Label">As shown to the shopper: their language, dictionary form ("aiandus").</param>
/// <param name="Terms">Equivalent phrases to search for, lower case, in every language we can put it in; English first.</param>
internal sealed record Topic(string Label, IReadOnlyList<string> Terms)
{
    /// <summary>Only guessed from a long message, so finding nothing for it is no cause to show nothing.</summary>
    public bool IsPassing { get; init; }
}
