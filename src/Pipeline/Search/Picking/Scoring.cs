using System.Collections;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Retrieval;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Search.Picking;

/// <summary>How good a gift a match would make: its relevance, moved by price, audience, occasion and popularity.</summary>
internal sealed class Scoring
{
    private const float PlainMatch = 0.85f;

    // Prices as a logarithm of their share of the budget.
    private static readonly float Worthy = MathF.Log(0.35f), Trinket = MathF.Log(0.04f), Extravagant = MathF.Log(4);

    private readonly Candidates candidates;
    private readonly BitArray? forOccasion, forRecipient;
    private readonly float[] tastes;
    private readonly int? age;
    private readonly bool isBrowsing, hasBudget, mayBeYoung;
    private readonly float logBudget, popularityWeight, priceWeight, tasteWeight;
    private readonly Marks askedFor, unsuited;

    public Scoring(SearchIndex index, Candidates candidates, Brief brief)
    {
        this.candidates = candidates;
        (forOccasion, forRecipient) = (candidates.Pool.ForOccasion, candidates.Pool.ForRecipient);
        isBrowsing = candidates.Pool.Matches.Sources.Length == 0 && brief.SimilarTo is null;
        age = isBrowsing && Audience.IsForNewborn(brief) ? 0 : Audience.AgeOf(brief);
        mayBeYoung = Audience.MayBeYoung(brief);
        hasBudget = brief.Budget?.Max is not null;

        // With no budget we filter nothing, and only lean towards what a gift usually costs in this shop.
        logBudget = MathF.Log(Math.Max(0.01f, (float?)brief.Budget?.Max ?? Math.Max(UsualPrice(index, brief), 1.5f * (float)(brief.Budget?.Min ?? 0))));
        popularityWeight = brief.IsPopular ? (isBrowsing ? 2f : 0.6f) : isBrowsing ? 0.3f : 0.05f;
        priceWeight = brief.IsPopular ? 0.4f : isBrowsing ? 1.5f : hasBudget ? 1 : 0.7f;
        tastes = Tastes.Of(brief, age);
        tasteWeight = isBrowsing ? 1 : age < ChildSafety.AdultAge ? 0.25f : 0;
        askedFor = candidates.Pool.Matches.AskedFor;
        var hasPet = Array.Exists(candidates.Pool.Matches.Sources, sought => sought.IsAboutPets);
        var unasked = Marks.OnRequest | (hasPet ? Marks.None : Marks.ForPets) | (isBrowsing ? Marks.ModelName : Marks.None);
        unsuited = (Audience.Unsuited(brief) | unasked) & ~askedFor;
    }

    /// <summary>Maps a score to the range 0 to 1, keeping its order.</summary>
    public double Normalize(float score) => Math.Clamp(score / (1.3 + popularityWeight), 0, 1);

    public float Of(in Hit hit, in Traits traits) =>
        Relevance(hit.Score) + (popularityWeight * traits.Popularity) + (priceWeight * ForPrice(traits)) + (tasteWeight * tastes[traits.Sort])
            + ForGist(hit.Row) + ForAge(traits) + ForOccasion(hit.Row, traits) + ForNovelty(traits) - (traits.Is(unsuited) ? 0.3f : 0);

    // Once a product plainly matches, matching even better matters less than being a good gift.
    private static float Relevance(float score) => score <= PlainMatch ? score : PlainMatch + (0.5f * (score - PlainMatch));

    // Whoever asks for a bicycle expects a bicycle's price.
    private float UsualPrice(SearchIndex index, Brief brief)
    {
        const int Samples = 15;
        var hits = candidates.Pool.Matches.Hits;
        var ofType = brief.ProductType is null || hits.Length == 0
            ? 0
            : Enumerable.Range(0, Samples).Select(at => index.Traits[hits[at * hits.Length / Samples].Row].Price).Order().ElementAt(Samples / 2);
        return (float)Math.Max(2 * index.TypicalPrice, ofType);
    }

    // Among all the shop's goods, only a clear nearness means anything.
    private float ForGist(int row) => candidates.Pool.ToGist is not { } toGist ? 0
        : isBrowsing ? 4 * Math.Max(0, toGist.Of(row) - toGist.Luck - 0.15f)
        : 0.7f * (toGist.Of(row) - 0.25f);

    private float ForPrice(in Traits traits)
    {
        var share = traits.LogPrice - logBudget;
        return share < Worthy ? -Math.Min(0.05f * (Worthy - share), 0.2f) - (share < Trinket ? 0.12f : 0)
            : !hasBudget && share > Extravagant ? -Math.Min(0.12f * (share - Extravagant), 0.35f)
            : 0;
    }

    private float ForAge(in Traits traits)
    {
        var forYoung = traits.Is(Marks.ForChildren | Marks.ForBabies);
        var weight = isBrowsing ? 2.5f : 1;
        return weight * age switch
        {
            < 3 => traits.Is(Marks.ForBabies) ? 0.22f : forYoung ? 0.08f : -0.1f,
            < 13 when traits.Is(Marks.ForBabies) => -0.15f,
            >= 8 and < 18 when traits.Is(Marks.ForSmallChildren) => age < 13 ? -0.08f : -0.25f,
            < 13 when forYoung => traits.Is(Marks.StatesAge) && age - traits.MinAge <= 3 ? 0.15f : 0.12f,
            < 13 => traits.Is(Marks.Book | Marks.ForMen | Marks.ForWomen) ? -0.15f : traits.Is(Marks.StatesAge) ? 0.1f : 0,
            < 18 => traits.Is(Marks.ForBabies) ? -0.25f : traits.Is(Marks.ForTeens) || traits.MinAge is >= 10 and < 16 ? 0.06f : forYoung ? -0.04f : 0,
            not null => traits.Is(Marks.ForBabies) ? -0.3f : traits.Is(Marks.ForChildren & ~askedFor) ? -0.16f : 0,

            // Of unknown age, the recipient may be a child or not.
            null when (isBrowsing || mayBeYoung) && traits.MinAge >= ChildSafety.AdultAge => -0.1f,
            null => traits.Is(Marks.ForBabies & ~askedFor) ? -0.25f : forYoung && !mayBeYoung ? -0.07f : 0,
        };
    }

    private float ForOccasion(int row, in Traits traits)
    {
        var fits = forOccasion?[row] == true || forRecipient?[row] == true;
        var isForOthers = !fits && traits.Is((Marks.Seasonal | Marks.Addressed) & ~askedFor);
        if (!isBrowsing)
        {
            return fits ? 0.03f : isForOthers ? -0.12f : 0;
        }

        var isSafeChoice = age < 14 && traits.Is(Marks.ChildFavourite);
        return (fits && !traits.Is(Marks.Book) ? 0.2f : 0) + (isSafeChoice ? 0.08f : 0) - (isForOthers ? 0.4f : 0);
    }

    // Another colour of something shown comes after every other match.
    private float ForNovelty(in Traits traits) =>
        (candidates.Shown.HasFamily(traits) ? -1 - popularityWeight : 0)
        + (candidates.Shown.HasKind(traits) ? (isBrowsing ? -0.12f : -0.03f) : 0)
        + (candidates.Unlike.HasDepartment(traits) ? -0.2f : 0);
}
