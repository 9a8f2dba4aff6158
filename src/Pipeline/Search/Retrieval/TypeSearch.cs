using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Search.Keywords;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Meaning;
using GiftChat.Pipeline.Search.Text;
using static GiftChat.Pipeline.Search.Keywords.KeywordQuery;

namespace GiftChat.Pipeline.Search.Retrieval;

/// <summary>Finds the products that are a kind of thing or, when the shop has none, those that come nearest to being one.</summary>
internal sealed class TypeSearch(SearchIndex index, Sought type)
{
    private const int Enough = 2 * Finder.CardsPerTurn, MostOnShelf = 200;

    // The least nearness in meaning: of a listing that names a kind of it, of one of its parent kind, of one akin by kind or word, and of any other.
    private const float Named = 0.1f, OfParent = 0.2f, Akin = 0.42f, Unrelated = 0.5f;

    // Of the guesses, only those about as near as the nearest are offered.
    private const float Span = 0.15f;

    private readonly KeywordQuery query = type.Query;
    private readonly Phrase[] names = [.. type.Own, .. type.Synonyms];
    private readonly string? anyTrap = type.Query.Mention(type.Traps);

    public Hit[] Find(Nearness? nearness)
    {
        // A word for a kind can have another sense, as in "stud finder".
        Hit[] hits = [.. ByKeywords().Where(hit => hit.Fit == Fit.Strong || !(nearness?.Of(hit.Row) < Named))
            .Select(hit => hit.Weighed(nearness?.Of(hit.Row)))];
        hits = ShelfMates.With(index, hits, nearness, row => !NamesAThing(row) || nearness!.Of(row) >= Akin);
        return nearness is null || hits.Length >= Enough ? hits : Tally.InRowOrder(hits.UnionBy(Nearest(nearness), hit => hit.Row));
    }

    private bool NamesAThing(int row) => Heads.OfName(index.Products[row].Name).Exists(Heads.IsThing);

    private IEnumerable<Hit> ByKeywords()
    {
        var tally = new Tally(index);
        var traps = In(Columns.Name, anyTrap);
        var shelvedAsTrap = In(Columns.Category, anyTrap);
        tally.Add(Without(query.Thing(Columns.Head, type.Own), traps), 0.8f, Fit.Strong, isTheThing: true);
        tally.Add(query.Thing(Columns.ShelfHead, type.Own), 0.78f, Fit.Strong);
        tally.Add(Without(query.Thing(Columns.Head, [.. type.Synonyms, .. type.KindsByName]), traps), 0.75f, Fit.Good);
        tally.Add(Without(query.Thing(Columns.ShelfHead, [.. type.Synonyms, .. type.Kinds]), shelvedAsTrap), 0.72f, Fit.Good);

        // A name that ends in the thing is surer than "Laptop privacy filter screen".
        var ending = index.Keywords.Rows(query.Thing(Columns.LastWord, names));
        ending.FindAll(tally.Has).ForEach(row => tally.Add(new Hit(row, 0.7f, Fit.Good)));

        // A brand can be a sort of thing, as LEGO is; not all that "The Candle Company" makes is a candle.
        var ofBrand = index.Keywords.Rows(In(Columns.Brand, query.Mention(type.Own)));
        foreach (var row in ofBrand.Where(row =>
            new Phrase(index.Products[row].Brand).Key is var brand && Array.Exists(type.Own, own => own.Key == brand)))
        {
            tally.Add(new Hit(row, 0.8f, Fit.Strong));
        }

        var described = Described(Columns.Label, names);
        tally.Add(Without(described, traps), 0.7f, Fit.Good);

        // Every blurb has some "picture" or "activity" in it.
        var rows = index.Keywords.Rows(Without(Without(Described(Columns.Anywhere, type.Own), described), traps));
        rows.FindAll(row => !index.Traits[row].Is(Marks.Book)).ForEach(row => tally.Add(new Hit(row, 0.5f, Fit.Good)));
        if (tally.Count == 0)
        {
            // A listing may be named by its model alone, or be a book asked for by its title.
            tally.Add(In(Columns.Tags, query.Mention(type.Own)), 0.6f, Fit.Good);
            tally.Add(In(Columns.Name, query.Mention(type.Own.Where(phrase => !type.IsKnown && phrase.Parts.Length > 1))), 0.6f, Fit.Good);
        }

        // A book shelved under "Food and drink" is not to be eaten.
        return type.Own.Any(own => Heads.IsKindOf(own.Key, "food") || Heads.IsKindOf(own.Key, "beverage"))
            ? tally.Hits.Where(hit => !index.Traits[hit.Row].Is(Marks.Book))
            : tally.Hits;
    }

    // In "wool scarf" the last word is the thing, and the others need only be true of it.
    private string? Described(string columns, Phrase[] phrases) => Any(Sought.WordsOf(phrases).Select(words => All(
        [query.Thing(Columns.AnyHead, Sought.KindsOf(words[^1])), .. words[..^1].Select(word => In(columns, query.Mention(Sought.WithSynonyms(word))))])));

    // A shawl will do for a pashmina. The less the words bear a guess out, the nearer in meaning it must be.
    private Hit[] Nearest(Nearness nearness)
    {
        List<Entry> parents = [.. Thesaurus.Kinds.Above(names)];
        Phrase[] parentNames = [.. parents.SelectMany(kind => kind.Names)];
        var ofParent = index.Keywords.Rows(Any(query.Thing(Columns.Head, parentNames), Described(Columns.Category, parentNames)))
            .Union(index.Keywords.Rows(query.Thing(Columns.ShelfHead, parentNames)).OrderByDescending(nearness.Of).Take(MostOnShelf)
                .Where(row => !NamesAThing(row)));
        Phrase[] wider = [.. parents.SelectMany(kind => kind.Members),
            .. type.Compounds.SelectMany(words => type.IsKnown ? words[..^1] : Sought.KindsOf(words[^1]))];
        var akin = index.Keywords.Rows(Without(
            Any(query.Thing(Columns.AnyHead, wider), In(Columns.Anywhere, query.Mention(names))),
            In(Columns.Name, anyTrap)));
        var rows = akin.Where(row => nearness.Of(row) - nearness.Luck >= Akin)
            .Union(ofParent.Where(row => nearness.Of(row) - nearness.Luck >= OfParent))
            .Union(nearness.RowsWithin(nearness.Luck + Unrelated).Where(row => !Namesakes.IsSpeltAlike(index.Products[row].Name, type)))
            .Where(row => !index.Traits[row].Is(Marks.Book) || type.IsBook).ToList();
        var best = rows.Select(nearness.Of).DefaultIfEmpty().Max();
        return Tally.InRowOrder(rows.Where(row => nearness.Of(row) >= best - Span)
            .Select(row => new Hit(row, 0.4f, Fit.Related).Weighed(nearness.Of(row), 1.2f)));
    }
}
