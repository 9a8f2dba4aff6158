using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Search.Keywords;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Text;
using static GiftChat.Pipeline.Search.Keywords.KeywordQuery;

namespace GiftChat.Pipeline.Search.Retrieval;

/// <summary>Products that share a word with an interest, or most of one, and nothing else.</summary>
internal static class Namesakes
{
    private const int ShortestLookalike = 4;

    /// <summary>Drops the bicycle called "Golf" from the matches for golf. An unknown word may be the very model that is wanted.</summary>
    public static Hit[] Without(SearchIndex index, Sought sought, Hit[] hits)
    {
        if (!(sought.IsKnown || sought.Topic.Terms.Count > 1) || !Array.Exists(hits, hit => index.Traits[hit.Row].Is(Marks.ModelName)))
        {
            return hits;
        }

        var words = sought.Query.Mention([.. sought.Own, .. sought.Synonyms]);
        var otherwise = Any(
            In($"{Columns.Category} {Columns.Brand} {Columns.Tags}", words), sought.Query.Thing(Columns.ShelfHead, [.. sought.Goods, .. sought.Kinds]));
        var borneOut = index.Keywords.Rows(otherwise).ToHashSet();
        var named = index.Keywords.Rows(Any(In(Columns.Name, words), sought.Query.Thing(Columns.Head, sought.Goods))).ToHashSet();
        return Array.FindAll(hits, hit => !index.Traits[hit.Row].Is(Marks.ModelName)
            || borneOut.Contains(hit.Row) || (hit.Fit != Fit.Related && !named.Contains(hit.Row)));
    }

    /// <summary>An embedder reads words in pieces, so it finds "falconry" near any "Falcon", whatever that is.</summary>
    public static bool IsSpeltAlike(string name, Sought sought) => Words.Of(name).Select(Words.Stem).Any(word =>
        sought.Own.SelectMany(phrase => phrase.Stems).Any(own => own != word && own.AsSpan().CommonPrefixLength(word) >= ShortestLookalike));
}
