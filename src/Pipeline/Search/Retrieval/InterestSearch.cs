using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Search.Keywords;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Meaning;
using GiftChat.Pipeline.Search.Text;
using GiftChat.Pipeline.Understanding;
using GiftChat.Pipeline.Understanding.Words;
using static GiftChat.Pipeline.Search.Keywords.KeywordQuery;

namespace GiftChat.Pipeline.Search.Retrieval;

/// <summary>Finds what suits an interest: listings that name it, goods that go with it, and things near it in meaning.</summary>
/// <param name="isWithinType">A kind of product was asked for too, so a novel that only mentions the interest may be just the thing.</param>
internal sealed class InterestSearch(SearchIndex index, Sought sought, bool isWithinType)
{
    // How near in meaning a story must be to be about what it mentions.
    private const float AboutIt = 0.42f;

    private const float UsualToTheme = 0.2f;

    private readonly Tally tally = new(index);
    private readonly KeywordQuery query = sought.Query;

    /// <summary>True when the thesaurus knows the topic and the keywords found plenty with none in doubt, so it need not be embedded.</summary>
    public bool KeywordsSuffice => sought.IsKnown && tally.Count >= Hit.Plenty && tally.Hits.All(hit => hit.Score >= Hit.Plain);

    public bool HasPlainHits => tally.Hits.Any(hit => hit.Score >= Hit.Plain);

    /// <summary>The words of a phrase, unless it is a theme: "star wars" has nothing to do with stars.</summary>
    private Phrase[] Words => field ??= sought.Themes.Length > 0 ? [] : sought.Compounds.FirstOrDefault() ?? [];

    private bool IsSubject { get; } = sought.Kind != TopicKind.Name && (sought.IsKnown || sought.Kind is not null || Topics.IsEverydayWord(sought.Topic));

    public InterestSearch ByKeywords()
    {
        // No listing is about "night shifts" or "bed rest", whatever its name.
        var own = query.Mention(sought.IsNeed ? [] : sought.Own);
        var synonyms = query.Mention(sought.Synonyms);
        var traps = query.Mention(sought.Traps);
        string? Found(string columns, string? words) => Without(In(columns, words), In(columns, traps));

        AddNames(Found(Columns.Name, own), 0.76f, Fit.Strong, isDistinct: sought.Own is [{ Parts.Length: > 1 }, ..]);
        AddNames(Without(Found(Columns.Name, synonyms), In(Columns.Name, own)), 0.7f, Fit.Good, isDistinct: false);
        AddNames(Without(Found(Columns.Name, query.Mention(sought.Motifs)), In(Columns.Name, own)), 0.66f, Fit.Good, isDistinct: false);
        tally.Add(Found(Columns.Category, own), 0.78f, Fit.Strong);
        tally.Add(Without(Found(Columns.Category, synonyms), In(Columns.Category, own)), 0.76f, Fit.Good);
        tally.Add(In(Columns.Brand, own), 0.7f, Fit.Strong);
        tally.Add(Found(Columns.Tags, Any(own, synonyms)), 0.58f, Fit.Good);
        tally.Add(Found($"{Columns.Description} {Columns.Aisle}", Any(own, synonyms)), 0.4f, Fit.Good);

        // Of all fantasy, a Tolkien fan wants what speaks of Tolkien.
        var narrow = index.Keywords.Rows(sought.Wider.Any() && !sought.IsNeed ? Found(Columns.Description, query.Mention(sought.Own.Take(1))) : null);
        narrow.ConvertAll(row => new Hit(row, 0.7f, Fit.Good)).FindAll(hit => !IsStrayStory(hit)).ForEach(tally.Add);

        // A lover of tea wants tea things more than things with "tea" in their name.
        var trapped = In($"{Columns.Name} {Columns.Category}", traps);
        var mayBeThing = sought.Goods.Length == 0 && sought is not { IsAmbiguous: true, Kind: null };
        Phrase[] things = mayBeThing || sought.Kinds.Length > 0 ? [.. sought.Own, .. sought.KindsByName] : [];
        var genres = query.Thing(Columns.ShelfHead, sought.Kinds.Except(things));
        tally.Add(Without(Any(query.Thing(Columns.AnyHead, things), genres), trapped), 0.72f, Fit.Good);
        tally.Add(Without(query.Thing(Columns.AnyHead, sought.Goods), trapped), 0.755f, Fit.Good);
        if (sought.Themes.Length == 0 && sought.Kind != TopicKind.Name)
        {
            AddScatteredWords();
        }

        return this;
    }

    public Hit[] Finish(Nearness? nearness, Nearness? toTheme)
    {
        // When no listing plainly says it, a wrong guess would hide that the shop has nothing, so meaning must be surer.
        var plain = tally.Hits.Count(hit => hit.Score >= Hit.Plain);
        var bar = plain > 0 ? Bar.BesideMatches : Bar.Alone;

        // Nothing is nearly "Taylor Swift".
        var mayGuess = plain > 0 || !sought.Topic.Label.Split(' ').All(word => word is [var first, _, ..] && char.IsUpper(first));
        AddPartsOfPhrase(mayGuess ? nearness : null, bar);
        if (plain < Hit.Plenty && mayGuess)
        {
            AddBroader(nearness, bar);
            AddNearInMeaning(nearness, isAlone: plain == 0);
            AddNearTheme(toTheme, bar);
        }

        // Where the thesaurus has chosen the goods, the model's liking for the literal word counts for less.
        var meaningWeight = sought.Goods.Length > 0 ? 0.5f : 1.2f;
        var words = sought.Own.Select(phrase => phrase.Parts.Length).FirstOrDefault();
        var things = TheThings();
        var hits = new List<Hit>(tally.Count);
        foreach (var hit in tally.Hits)
        {
            var near = nearness?.Of(hit.Row);
            var isMention = hit.Score < Hit.Plain && hit.Fit != Fit.Related;
            var isBook = index.Traits[hit.Row].Is(Marks.Book);
            var isStray = hit.Score < Hit.Plain && IsStrayStory(hit);
            var isTooFar = isStray ? (plain > 0 && sought.Goods.Length > 0) || near < AboutIt : isMention && near < (isBook ? bar.InBlurb : bar.Mention);
            if (!isTooFar)
            {
                // The fewer other words a name has, the more it is about ours.
                var focus = Math.Min(1f, (float)words / index.Traits[hit.Row].NameLength);
                var isThing = hit.Score >= Hit.Plain && things.Contains(hit.Row);
                var score = hit.Score + (isThing ? 0.12f : things.Count == 0 ? 0.04f * focus : 0)
                    + (0.3f * ((toTheme?.Of(hit.Row) ?? UsualToTheme) - UsualToTheme));
                var fit = isMention && (isStray || near < Bar.Alone.Part) ? Fit.Related : hit.Fit;
                hits.Add(new Hit(hit.Row, score, fit) { IsTheThing = isThing, IsSlight = isMention && isBook && IsSubject }.Weighed(near, meaningWeight));
            }
        }

        return Tally.InRowOrder(hits);
    }

    // A romance set in a fishing village is hardly for an angler. An unknown word may be the story's hero.
    private bool IsStrayStory(Hit hit) => index.Traits[hit.Row].Is(Marks.Story) && !isWithinType && IsSubject;

    // Whoever says "projector" means one, and not a projector lamp. Whoever says "owls" does not mean an owl.
    private HashSet<int> TheThings()
    {
        if (sought.Goods.Length > 0 || sought.Kind is not (null or TopicKind.Goods or TopicKind.Media))
        {
            return [];
        }

        Phrase[] names = [.. sought.Own, .. sought.Synonyms, .. sought.Kinds];
        return [.. index.Keywords.Rows(query.Thing(Columns.LastWord, names.Select(name => new Phrase(name.Parts[^1], name.Language))))];
    }

    // "The Girl on the Train" is no gift for a lover of trains, while a title of several words is asked for by name.
    private void AddNames(string? names, float score, Fit fit, bool isDistinct)
    {
        (score, fit) = sought.IsAmbiguous && !isWithinType ? (0.45f, Fit.Related) : (score, fit);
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

    // "Italian cooking" is still cooking.
    private void AddBroader(Nearness? nearness, Bar bar)
    {
        var themes = Words is [.., var first, var last] ? Thesaurus.Themes.Find([new Phrase($"{first.Text} {last.Text}"), .. Words.Reverse()]) : [];
        var broader = Any(
            In($"{Columns.Name} {Columns.Category}", query.Mention(themes.SelectMany(theme => theme.Names))),
            query.Thing(Columns.AnyHead, themes.SelectMany(theme => theme.Members)));
        AddNew(index.Keywords.Rows(broader).Where(row => !(nearness?.Of(row) < bar.InBlurb)), 0.3f);
    }

    private void AddPartsOfPhrase(Nearness? nearness, Bar bar)
    {
        if (nearness is null)
        {
            return;
        }

        var inLabel = Coverage.Of(index, Words.Select(word => In(Columns.Label, query.Mention(word))));
        foreach (var (row, share) in Coverage.Of(index, Words.Select(word => In(Columns.Anywhere, query.Mention(word)))))
        {
            // No toy or book is nearly an ice scraper.
            if (nearness.Of(row) >= bar.Part && !(sought.Kind == TopicKind.Goods && index.Traits[row].Is(Marks.ForChildren | Marks.Book)))
            {
                tally.Raise(new Hit(row, 0.15f + (0.35f * share) + (0.25f * inLabel.GetValueOrDefault(row)), Fit.Related));
            }
        }
    }

    // A theme has named the goods that go with it, so a guess beyond them is seldom right.
    private void AddNearInMeaning(Nearness? nearness, bool isAlone)
    {
        var rows = nearness?.RowsWithin((isAlone || sought.Themes.Length > 0 ? Bar.Alone : Bar.BesideMatches).NoWords) ?? [];
        AddNew(rows.Where(row => !isAlone || !Namesakes.IsSpeltAlike(index.Products[row].Name, sought)), 0.22f);
    }

    // A theme lists a "winter coat", and any coat near enough in meaning will do.
    private void AddNearTheme(Nearness? toTheme, Bar bar)
    {
        if (toTheme is not null)
        {
            var things = sought.Goods.Select(good => new Phrase(good.Parts[^1], good.Language)).Where(thing => Heads.IsThing(thing.Text));
            var rows = index.Keywords.Rows(query.Thing(Columns.AnyHead, things));
            AddNew(rows.Where(row => toTheme.Of(row) - toTheme.Luck >= bar.ThemeThing), 0.4f);
            AddNew(toTheme.RowsWithin(toTheme.Luck + bar.Theme), 0.3f);
        }
    }

    private void AddNew(IEnumerable<int> rows, float score)
    {
        foreach (var row in rows.Where(row => !tally.Has(row)))
        {
            tally.Add(new Hit(row, score, Fit.Related));
        }
    }

    /// <summary>The least nearness for a passing mention, for one in a book's blurb, for part of a phrase, and with no word in common.</summary>
    /// <param name="ThemeThing">The least nearness to the theme, for a thing of the same kind as one of its goods.</param>
    /// <param name="Theme">The same for any product.</param>
    private sealed record Bar(float Mention, float InBlurb, float Part, float NoWords, float ThemeThing, float Theme)
    {
        public static Bar Alone { get; } = new(0.25f, 0.3f, 0.39f, 0.54f, 0.3f, 0.5f);

        public static Bar BesideMatches { get; } = new(0.1f, 0.22f, 0.25f, 0.4f, 0.28f, 0.33f);
    }
}
