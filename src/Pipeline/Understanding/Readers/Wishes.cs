namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>How plainly a message names its plainest wish: "his bike was stolen", "he loves bikes", "a bike for…".</summary>
internal enum Statedness { Mentioned, Liked, Asked }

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

    public Statedness Statedness { get; init; }

    /// <summary>How many telling words are in no topic.</summary>
    public int Unread { get; init; }

    /// <summary>The topics hold every telling word of the message.</summary>
    public bool IsWhole { get; init; }

    /// <summary>A topic is a word that neither our lists nor the catalogue has.</summary>
    public bool IsGuess { get; init; }

    /// <summary>Goods are among the interests: "mugs or candles".</summary>
    public bool NamesGoods { get; init; }

    /// <summary>Every interest is a colour, a material or a style.</summary>
    public bool IsOnlyTraits { get; init; }

    public bool AsksForAny => ProductType is not null || Interests.Count > 0 || Author is not null;

    public bool IsEmpty => !AsksForAny && Exclusions.Count == 0 && Forgotten.Count == 0;
}
