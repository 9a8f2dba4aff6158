using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Search.Keywords;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Meaning;
using GiftChat.Pipeline.Search.Text;
using static GiftChat.Pipeline.Search.Keywords.KeywordQuery;

namespace GiftChat.Pipeline.Search.Retrieval;

/// <summary>Finds what suits an interest: listings that name it, goods that go with it, and things near it in meaning.</summary>
internal sealed class InterestSearch(SearchIndex index, Sought sought)
{
    // Below this score a hit rests on a passing mention, which meaning must bear out.
    private const float Plain = 0.55f;
    private const int Plenty = 24;

    // The least nearness for a passing mention, for one in a story's blurb, for part of a phrase, and with no word in common.
    private const float NearForMention = 0.2f, NearForStory = 0.28f, NearForPart = 0.36f, NearBeside = 0.42f, NearAlone = 0.54f;

    private readonly Tally tally = new(index);
    private readonly KeywordQuery query = sought.Query;

    /// <summary>True when the thesaurus knows the topic and the keywords found plenty with none in doubt.</summary>
    public bool KeywordsSuffice => sought.IsKnown && tally.Count >= Plenty && tally.Hits.All(hit => hit.Score >= Plain);

    public InterestSearch ByKeywords()
    {
        var own = query.Mention(sought.Own);
        var synonyms = query.Mention(sought.Synonyms);
        var traps = query.Mention(sought.Traps);
        string? Found(string columns, string? words) => Without(In(columns, words), In(columns, traps));

        AddNames(Found(Columns.Name, own), 0.76f, Fit.Strong, isDistinct: sought.Own is [{ Parts.Length: > 1 }, ..]);
        AddNames(Without(Found(Columns.Name, synonyms), In(Columns.Name, own)), 0.7f, Fit.Good, isDistinct: false);
        tally.Add(Found(Columns.Category, own), 0.8f, Fit.Strong);
        tally.Add(Without(Found(Columns.Category, synonyms), In(Columns.Category, own)), 0.76f, Fit.Good);
        tally.Add(In(Columns.Brand, own), 0.7f, Fit.Strong);
        tally.Add(Found(Columns.Tags, Any(own, synonyms)), 0.58f, Fit.Good);
        tally.Add(Found($"{Columns.Description} {Columns.Aisle}", Any(own, synonyms)), 0.4f, Fit.Good);

        // A lover of tea wants tea things more than things with "tea" in their name.
        var trapped = In($"{Columns.Name} {Columns.Category}", traps);
        tally.Add(Without(query.Thing(Columns.AnyHead, sought.Goods.Length == 0 || sought.Kinds.Length > 0 ? [.. sought.Own, .. sought.Kinds] : []), trapped), 0.72f, Fit.Good);
        tally.Add(Without(query.Thing(Columns.AnyHead, sought.Goods), trapped), 0.755f, Fit.Good);
        if (sought.Themes.Length == 0)
        {
            AddScatteredWords();
        }

        return this;
    }

    public Hit[] Finish(Nearness? nearness)
    {
        if (tally.Hits.Count(hit => hit.Score >= Plain) < Plenty)
        {
            AddRelated(nearness);
        }

        var words = sought.Own.Select(phrase => phrase.Parts.Length).FirstOrDefault();
        var hits = new List<Hit>(tally.Count);
        foreach (var hit in tally.Hits)
        {
            var near = nearness?.Of(hit.Row);
            var isMention = hit.Score < Plain && hit.Fit != Fit.Related;
            if (!isMention || !(near < (index.Traits[hit.Row].Is(Marks.Story) ? NearForStory : NearForMention)))
            {
                // The fewer other words a name has, the more it is about ours.
                var focus = Math.Min(1f, (float)words / index.Traits[hit.Row].NameLength);
                hits.Add((hit with { Score = hit.Score + (0.04f * focus), Fit = isMention && near < NearForPart ? Fit.Related : hit.Fit }).Weighed(near));
            }
        }

        return Tally.InRowOrder(hits);
    }

    // "The Girl on the Train" is no gift for a lover of trains, while a title of several words is asked for by name.
    private void AddNames(string? names, float score, Fit fit, bool isDistinct)
    {
        foreach (var row in index.Keywords.Rows(names))
        {
            var traits = index.Traits[row];
            var isMereTitle = traits.Is(Marks.Book) && !isDistinct && traits.NameLength > 1;
            tally.Add(isMereTitle ? new Hit(row, traits.Is(Marks.Story) ? 0.4f : 0.52f, Fit.Good) : new Hit(row, score, fit));
        }
    }

    // Every word of a phrase, in any order: "christmas decorations" finds "Xmas tree bauble".
    private void AddScatteredWords()
    {
        var all = Any(sought.Compounds.Select(words => All([.. words.Select(word => query.Mention(Sought.WithNarrower(word)))])));
        tally.Add(In(Columns.Label, all), 0.68f, Fit.Good);
        tally.Add(Without(In(Columns.Anywhere, all), In(Columns.Label, all)), 0.38f, Fit.Good);
    }

    private void AddRelated(Nearness? nearness)
    {
        var isInShop = tally.Count > 0;
        var words = sought.Themes.Length > 0 ? [] : sought.Compounds.FirstOrDefault() ?? [];
        if (nearness is not null && words.Length > 0)
        {
            AddPartsOfPhrase(words, nearness, isInShop ? NearForStory : NearForPart);
        }

        // "Italian cooking" is still cooking.
        var theme = words.Length > 1 ? Thesaurus.Themes.Find([new Phrase($"{words[^2].Text} {words[^1].Text}"), .. words.Reverse()]) : [];
        var broader = Any(
            In($"{Columns.Name} {Columns.Category}", query.Mention(theme.SelectMany(entry => entry.Names))),
            query.Thing(Columns.AnyHead, theme.SelectMany(entry => entry.Members)));
        AddNew(index.Keywords.Rows(broader).Where(row => !(nearness?.Of(row) < NearForMention)), 0.3f);

        // When no listing says the words, a wrong guess would hide that the shop has nothing, so it must be surer.
        AddNew(nearness?.RowsWithin(isInShop ? NearBeside : NearAlone) ?? [], 0.22f);
    }

    private void AddPartsOfPhrase(Phrase[] words, Nearness nearness, float least)
    {
        var inLabel = Coverage.Of(index, words.Select(word => In(Columns.Label, query.Mention(word))));
        foreach (var (row, share) in Coverage.Of(index, words.Select(word => In(Columns.Anywhere, query.Mention(word)))))
        {
            var labelShare = inLabel.GetValueOrDefault(row);
            if (nearness.Of(row) >= least + (labelShare > 0 ? 0 : 0.08f))
            {
                tally.Raise(new Hit(row, 0.15f + (0.35f * share) + (0.15f * labelShare), Fit.Related));
            }
        }
    }

    private void AddNew(IEnumerable<int> rows, float score)
    {
        foreach (var row in rows.Where(row => !tally.Has(row)))
        {
            tally.Add(new Hit(row, score, Fit.Related));
        }
    }
}
