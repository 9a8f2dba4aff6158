using System.Collections;
using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Search.Keywords;
using GiftChat.Pipeline.Search.Text;
using static GiftChat.Pipeline.Search.Keywords.KeywordQuery;

namespace GiftChat.Pipeline.Search.Retrieval;

/// <summary>The searches whose answer is yes or no: is it by them, is it unwanted, is it for the occasion. Meaning is too loose for these.</summary>
internal static class RequirementSearch
{
    public static Hit[] ByMaker(SearchIndex index, Sought maker)
    {
        var name = maker.Query.Mention(maker.Own);
        var tally = new Tally(index);
        tally.Add(In(Columns.Brand, name), 0.85f, Fit.Strong);
        if (tally.Count == 0)
        {
            tally.Add(In(Columns.Label, name), 0.75f, Fit.Strong);
            tally.Add(In(Columns.Description, name), 0.45f, Fit.Good);
        }

        return Tally.InRowOrder(tally.Hits);
    }

    /// <param name="isOfAnInterest">A cyclist who has a bike wants no bike, and may well want a bike light.</param>
    public static Exclusion Excluding(SearchIndex index, Sought unwanted, bool isOfAnInterest)
    {
        var query = unwanted.Query;
        var own = query.Mention(unwanted.Own);
        Phrase[] things = [.. unwanted.Own.SelectMany(Sought.KindsOf)];
        var scattered = Any(unwanted.Compounds.Select(words => All([.. words.Select(word => query.Mention(word))])));
        if (isOfAnInterest)
        {
            return new Exclusion(RowsOf(index, Any(In(Columns.Name, Any(own, scattered)), query.Thing(Columns.AnyHead, things))), RowsOf(index, null));
        }

        var named = Any(
            In(Columns.Label, Any(own, scattered, query.Mention(unwanted.Synonyms))),
            query.Thing(Columns.AnyHead, things),
            Without(In(Columns.Description, own), In(Columns.Description, query.Mention(unwanted.Own.SelectMany(FreeOf)))));
        return new Exclusion(RowsOf(index, named), RowsOf(index, Any(In(Columns.Aisle, own), query.Thing(Columns.AnyHead, unwanted.Goods))));
    }

    /// <summary>The products whose name or category names an occasion or a recipient, and the goods that suit it.</summary>
    public static BitArray Fitting(SearchIndex index, string theme)
    {
        var query = new KeywordQuery(index.Keywords);
        var entries = Thesaurus.Occasions[new Phrase(theme).Key].ToList();
        return RowsOf(index, Any(
            In($"{Columns.Name} {Columns.Category} {Columns.Tags}", query.Mention(entries.SelectMany(entry => entry.Names))),
            query.Thing(Columns.Head, entries.SelectMany(entry => entry.Members))));
    }

    private static Phrase[] FreeOf(Phrase phrase) =>
        [new($"{phrase.Text} free", "en"), new($"no {phrase.Text}", "en"), new($"without {phrase.Text}", "en")];

    private static BitArray RowsOf(SearchIndex index, string? query)
    {
        var rows = new BitArray(index.Products.Count);
        index.Keywords.Rows(query).ForEach(row => rows[row] = true);
        return rows;
    }
}
