using System.Collections;
using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Search.Keywords;
using GiftChat.Pipeline.Search.Text;
using static GiftChat.Pipeline.Search.Keywords.KeywordQuery;

namespace GiftChat.Pipeline.Search.Retrieval;

/// <summary>The searches whose answer is yes or no: is it such a thing, is it by them, is it unwanted. Meaning is too loose for these.</summary>
internal static class RequirementSearch
{
    /// <summary>The products that are such a thing, by their name or their category.</summary>
    public static Hit[] OfType(SearchIndex index, Sought type)
    {
        var query = type.Query;
        var tally = new Tally(index);
        var traps = In(Columns.Name, query.Mention(type.Traps));
        tally.Add(Without(query.Thing(Columns.Head, type.Own), traps), 0.8f, Fit.Strong, isTheThing: true);
        tally.Add(query.Thing(Columns.ShelfHead, type.Own), 0.78f, Fit.Strong);
        tally.Add(Without(query.Thing(Columns.Head, [.. type.Synonyms, .. type.Kinds]), traps), 0.75f, Fit.Good);
        tally.Add(query.Thing(Columns.ShelfHead, [.. type.Synonyms, .. type.Kinds]), 0.72f, Fit.Good);

        // A brand can be a sort of thing, as LEGO is; not all that "The Candle Company" makes is a candle.
        var ofBrand = index.Keywords.Rows(In(Columns.Brand, query.Mention(type.Own)));
        foreach (var row in ofBrand.Where(row =>
            new Phrase(index.Products[row].Brand).Key is var brand && Array.Exists(type.Own, own => own.Key == brand)))
        {
            tally.Add(new Hit(row, 0.8f, Fit.Strong));
        }

        // In "wool scarf" the last word is the thing, and the others need only be true of it.
        string? Described(string columns) => Any(type.Compounds.Select(words => All(
            [query.Thing(Columns.AnyHead, Sought.KindsOf(words[^1])),
                .. words[..^1].Select(word => In(columns, query.Mention(Sought.WithSynonyms(word))))])));
        tally.Add(Described(Columns.Label), 0.7f, Fit.Good);
        tally.Add(Without(Described(Columns.Anywhere), Described(Columns.Label)), 0.5f, Fit.Good);

        if (tally.Count == 0)
        {
            // A listing may be named by its model alone, or be a book asked for by its title.
            tally.Add(In(Columns.Tags, query.Mention(type.Own)), 0.6f, Fit.Good);
            tally.Add(In(Columns.Name, query.Mention(type.Own.Where(phrase => !type.IsKnown && phrase.Parts.Length > 1))), 0.6f, Fit.Good);
        }

        return Tally.InRowOrder(tally.Hits);
    }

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
