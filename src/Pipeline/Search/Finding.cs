using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Search;

/// <summary>What the catalogue has for a brief.</summary>
/// <param name="Ranked">The best products that pass every filter and have not been shown, best first.</param>
internal sealed record Finding(IReadOnlyList<Match> Ranked, PoolCounts Counts)
{
    /// <summary>The few to show: ranked, then spread over interests and kinds.</summary>
    public IReadOnlyList<Match> Picks { get; init; } = [];

    /// <summary>Interests, or the product type, that nothing in the shop matches at any price.</summary>
    public IReadOnlyList<Topic> Unmatched { get; init; } = [];

    /// <summary>Why there are fewer picks than were wanted.</summary>
    public Shortfall? Shortfall { get; init; }
}

/// <param name="Score">From 0 to 1.</param>
internal sealed record Match(Product Product, double Score, Fit Fit)
{
    /// <summary>The interest or product type that it answers.</summary>
    public Topic? Topic { get; init; }

    public Evidence? Evidence { get; init; }

    /// <summary>The listing names the brief's occasion, or is a thing that is often given for it.</summary>
    public bool SuitsOccasion { get; init; }

    /// <summary>The product is the thing that the topic names, and not something for it.</summary>
    public bool IsTheThing { get; init; }

    /// <summary>A book that only mentions the subject.</summary>
    public bool IsSlight { get; init; }

    /// <summary>The line of a wish list that it answers.</summary>
    public string? Wish { get; init; }
}

/// <summary>Where a listing shows that it matches, with the matching words as the listing writes them.</summary>
internal sealed record Evidence(ListingField Field, string Words)
{
    /// <summary>The words name a thing that goes with the topic, and not the topic itself.</summary>
    public bool AreGoods { get; init; }

    /// <summary>The words name a wider subject than the topic: "puppies" for corgis.</summary>
    public bool AreWider { get; init; }
}

internal enum ListingField { Name, Category, Brand, Tags, Description }

/// <param name="NearestPrice">With <see cref="Constraint.Budget"/>: the price of the dearest match below it, or else of the cheapest above.</param>
internal sealed record Shortfall(Constraint Cause, decimal? NearestPrice = null);

internal enum Constraint { NothingMatches, AllShown, Budget, Age, Exclusions, Stock }
