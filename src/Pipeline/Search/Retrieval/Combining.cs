using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Search.Listings;

namespace GiftChat.Pipeline.Search.Retrieval;

/// <summary>Puts the matches of several topics together.</summary>
internal static class Combining
{
    public static Matches Nothing { get; } = new([], []);

    /// <summary>What answers any interest. A product that answers two counts for its better one, and ranks higher.</summary>
    public static Matches Either(SearchIndex index, IReadOnlyList<Matches> interests)
    {
        if (interests is [var only])
        {
            return only;
        }

        var tally = new Tally(index);
        foreach (var (source, interest) in interests.Index())
        {
            Array.ForEach(interest.Hits, hit => tally.Add(hit with { Source = source }));
        }

        return new Matches(Tally.InRowOrder(tally.Hits), [.. interests.Select(interest => interest.Sources[0])]);
    }

    /// <summary>What meets a requirement and also answers a topic, counted as the topic's match.</summary>
    public static Matches Within(Matches required, Matches topic)
    {
        var hits = new List<Hit>();
        var at = 0;
        foreach (var hit in topic.Hits)
        {
            while (at < required.Hits.Length && required.Hits[at].Row < hit.Row)
            {
                at++;
            }

            if (at < required.Hits.Length && required.Hits[at] is var met && met.Row == hit.Row)
            {
                hits.Add(hit with { Score = (0.7f * hit.Score) + (0.3f * met.Score) });
            }
        }

        // Guesses alone do not narrow a kind of product: it is truer to say that nothing is both.
        return topic with { Hits = topic.Sources.Length > 0 && hits.TrueForAll(hit => hit.Fit == Fit.Related) ? [] : [.. hits] };
    }

    /// <summary>Drops spare parts, wrapping and the like, unless they were asked for.</summary>
    public static Matches GiftsOnly(SearchIndex index, Matches matches, Marks askedFor)
    {
        var unwanted = Marks.NotAGift & ~askedFor;
        return Array.Exists(matches.Hits, hit => index.Traits[hit.Row].Is(unwanted))
            ? matches with { Hits = Array.FindAll(matches.Hits, hit => !index.Traits[hit.Row].Is(unwanted)) }
            : matches;
    }

    public static Matches Everything(SearchIndex index) =>
        GiftsOnly(index, new Matches([.. Enumerable.Range(0, index.Products.Count).Select(row => new Hit(row, 0.3f, Fit.General))], []), Marks.None);
}
