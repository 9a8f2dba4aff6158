using System.Collections;
using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Meaning;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Search.Retrieval;

/// <summary>A product that answers a topic.</summary>
/// <param name="Score">About 0.8 when the name says so, and about 0.4 when only the description does.</param>
/// <param name="Source">Its place in <see cref="Matches.Sources"/>.</param>
internal readonly record struct Hit(int Row, float Score, Fit Fit, int Source = 0)
{
    /// <summary>So many hits that no guesses are added.</summary>
    public const int Plenty = 24;

    /// <summary>Below this score a hit rests on a passing mention, which meaning must bear out.</summary>
    public const float Plain = 0.55f;

    private const float UsualNearness = 0.35f;

    public bool IsPlain => Score >= Plain && Fit != Fit.Related;

    /// <summary>The product is the thing that the topic names, and not something for it.</summary>
    public bool IsTheThing { get; init; }

    /// <summary>A book that only mentions the subject.</summary>
    public bool IsSlight { get; init; }

    /// <summary>Moves the score by the product's nearness in meaning, where that is known.</summary>
    public Hit Weighed(float? nearness, float weight = 0.6f) => this with { Score = Score + (weight * ((nearness ?? UsualNearness) - UsualNearness)) };
}

/// <summary>Every product that answers a wish, in row order. Never cut short, so that a filter or "show more" loses nothing.</summary>
/// <param name="Sources">What was searched for; empty when no words were.</param>
internal sealed record Matches(Hit[] Hits, Sought[] Sources)
{
    /// <summary>Interests, or the product type, that nothing in the shop matches.</summary>
    public IReadOnlyList<Topic> Unmatched { get; init; } = [];

    /// <summary>The marks that the wish asks for by name, such as a pet's things or Christmas goods.</summary>
    public Marks AskedFor { get; init; }

    /// <summary>Roughly its bytes, for the cache.</summary>
    public long Weight =>
        (20L * Hits.Length) + 1000 + Sources.Sum(sought => 4000 + (150L * (sought.Synonyms.Length + sought.Kinds.Length + sought.Goods.Length)));
}

/// <summary>What retrieval found for a brief, before any filter.</summary>
/// <param name="ForOccasion">The rows that name or suit the brief's occasion.</param>
/// <param name="ForRecipient">The rows that name the brief's recipient.</param>
internal sealed record Pool(Matches Matches, IReadOnlyList<Exclusion> Exclusions, BitArray? ForOccasion, BitArray? ForRecipient)
{
    /// <summary>How near each product is to the shopper's own description.</summary>
    public Nearness? ToGist { get; init; }
}

/// <param name="Named">The rows that are, or mention, the unwanted thing.</param>
/// <param name="Around">The rows that only go with it. They stay when they are plainly what the shopper asked for.</param>
internal sealed record Exclusion(BitArray Named, BitArray Around);
