using System.Collections;
using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Search.Retrieval;

/// <summary>A product that answers a topic.</summary>
/// <param name="Score">About 0.8 when the name says so, and about 0.4 when only the description does.</param>
/// <param name="Source">Its place in <see cref="Matches.Sources"/>.</param>
internal readonly record struct Hit(int Row, float Score, Fit Fit, int Source = 0)
{
    private const float UsualNearness = 0.35f;

    /// <summary>Moves the score by the product's nearness in meaning, where that is known.</summary>
    public Hit Weighed(float? nearness, float weight = 0.6f) => this with { Score = Score + (weight * ((nearness ?? UsualNearness) - UsualNearness)) };
}

/// <summary>Every product that answers a wish, in row order. Never cut short, so that a filter or "show more" loses nothing.</summary>
/// <param name="Sources">What was searched for; empty when no words were.</param>
internal sealed record Matches(Hit[] Hits, Sought[] Sources)
{
    /// <summary>Interests, or the product type, that nothing in the shop matches.</summary>
    public IReadOnlyList<Topic> Unmatched { get; init; } = [];

    /// <summary>Roughly its bytes, for the cache.</summary>
    public long Weight => (16L * Hits.Length) + (6000L * (Sources.Length + 1));
}

/// <summary>What retrieval found for a brief, before any filter.</summary>
/// <param name="Fitting">The rows that name the brief's occasion or recipient.</param>
internal sealed record Pool(Matches Matches, IReadOnlyList<Exclusion> Exclusions, IReadOnlyList<BitArray> Fitting);

/// <param name="Named">The rows that are, or mention, the unwanted thing.</param>
/// <param name="Around">The rows that only go with it. They stay when they are plainly what the shopper asked for.</param>
internal sealed record Exclusion(BitArray Named, BitArray Around);
