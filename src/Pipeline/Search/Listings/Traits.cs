namespace GiftChat.Pipeline.Search.Listings;

/// <summary>What filtering and ranking need of a product, worked out once and packed so that a whole catalogue scans in a moment.</summary>
internal readonly record struct Traits
{
    public const byte NoMaxAge = byte.MaxValue;

    public double Price { get; init; }

    public float LogPrice { get; init; }

    /// <summary>From 0 to 1, the catalogue's best seller.</summary>
    public float Popularity { get; init; }

    /// <summary>Shared by listings of one name.</summary>
    public int Twin { get; init; }

    /// <summary>Shared by the colours and sizes of one product.</summary>
    public int Family { get; init; }

    /// <summary>Shared by things of one kind, such as mugs.</summary>
    public int Kind { get; init; }

    /// <summary>Shared by a category; zero without one.</summary>
    public int Shelf { get; init; }

    /// <summary>Shared by a top-level category; zero without one.</summary>
    public int Department { get; init; }

    public Marks Marks { get; init; }

    /// <summary>One of <see cref="Sorts"/>.</summary>
    public byte Sort { get; init; }

    public byte MinAge { get; init; }

    public byte MaxAge { get; init; }

    public byte NameLength { get; init; }

    public bool Is(Marks any) => (Marks & any) != 0;

    public bool IsOfSortOf(in Traits other) => Kind == other.Kind || (Sort != Sorts.None && Sort == other.Sort);
}

[Flags]
internal enum Marks
{
    None = 0,
    SoldOut = 1 << 0,
    Supplies = 1 << 1,
    Wrapping = 1 << 2,
    ForMen = 1 << 3,
    ForWomen = 1 << 4,
    ForBabies = 1 << 5,
    ForChildren = 1 << 6,
    ForTeens = 1 << 7,

    /// <summary>It names its recipient: "Best teacher mug".</summary>
    Addressed = 1 << 8,
    Seasonal = 1 << 9,
    Book = 1 << 10,

    /// <summary>A book whose title says little of its subject.</summary>
    Story = 1 << 11,

    /// <summary>Its name is a model's, and says nothing of what it is about: a bicycle called "Golf".</summary>
    ModelName = 1 << 12,
    StatesAge = 1 << 13,
    ForSmallChildren = 1 << 14,
    ChildFavourite = 1 << 15,

    /// <summary>For an animal to use, and not merely about one.</summary>
    ForPets = 1 << 16,
    Romantic = 1 << 17,

    /// <summary>Made for children alone, unlike a building set or a board game.</summary>
    Childish = 1 << 18,

    /// <summary>Nobody gives it unasked: a sofa, or boots that must fit.</summary>
    OnRequest = 1 << 19,
    NotAGift = Supplies | Wrapping,
}
