using System.Collections;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Meaning;
using GiftChat.Pipeline.Search.Text;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Search.Retrieval;

/// <summary>
/// Runs the searches of a brief. None of them depends on budget, age or what was shown, so their results are cached
/// and "show more", "cheaper" and the checking of suggestions search nothing again.
/// </summary>
internal sealed class Retriever(SearchIndex index, MeaningIndex? meaning)
{
    private const int MostInterests = 12;

    private static readonly HashSet<string> Opinions = WordList.Set("opinion");

    private readonly BoundedCache<Matches> matches = new(10_000_000, found => found.Weight);
    private readonly BoundedCache<Exclusion> exclusions = new(4_000_000, exclusion => (exclusion.Named.Length / 4) + 200);
    private readonly BoundedCache<BitArray> fitting = new(2_000_000, rows => (rows.Length / 8) + 100);
    private readonly Lazy<Matches> everything = new(() => Combining.Everything(index));

    private bool HasMeaning => meaning?.IsAvailable == true;

    public async ValueTask<Pool> PoolAsync(Brief brief, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var wish = $"wish|{KeyOf(brief.ProductType)}|{brief.Author}|{brief.SimilarTo}|{string.Join('|', brief.Interests.Select(KeyOf))}";
        var found = await CachedAsync(wish, () => SearchAsync(brief, cancellation));
        return new Pool(
            found,
            [.. brief.Exclusions.Select(topic => Excluding(topic, found))],
            brief.Occasion is { } occasion ? Fitting($"occasion {occasion}") : null,
            brief.Recipient is { } recipient ? Fitting($"recipient {recipient}") : null)
        {
            ToGist = brief.Gist is { } gist && HasMeaning ? await meaning!.ToGistAsync(gist, mustHaveTheme: found.Sources.Length == 0, cancellation) : null,
        };
    }

    private BitArray Fitting(string theme) => fitting.Find(theme) ?? fitting.Add(theme, RequirementSearch.Fitting(index, theme));

    private static string KeyOf(Topic? topic) => topic is null ? "" : $"{topic.Label}\n{topic.IsPassing}\n{string.Join('\n', topic.Terms)}";

    // The product type is required; the author and then the interests narrow it, and one that would leave nothing is reported instead.
    private async ValueTask<Matches> SearchAsync(Brief brief, CancellationToken cancellation)
    {
        var required = brief.ProductType is { } type ? await TypeAsync(type, cancellation) : null;
        if (required is { Hits: [] })
        {
            // With no such thing in the shop, the recipient's hobby is still worth answering.
            var hasMore = brief.ProductType!.IsPassing || brief.Interests.Any(Topics.IsSubject);
            var rest = hasMore ? await SearchAsync(brief with { ProductType = null }, cancellation) : Combining.Nothing;
            return rest with { Unmatched = [brief.ProductType, .. rest.Unmatched] };
        }

        var unmatched = new List<Topic>();
        var askedFor = required?.Sources[0].AskedFor ?? Marks.None;
        List<Matches> Narrow(IEnumerable<Matches> topics)
        {
            var narrowed = topics.Select(topic =>
                required is null ? Combining.GiftsOnly(index, topic, askedFor | AskedForBy(topic)) : Combining.Within(required, topic)).ToList();
            unmatched.AddRange(narrowed.Where(topic => topic.Hits.Length == 0).SelectMany(topic => topic.Sources).Select(sought => sought.Topic));
            return narrowed.FindAll(topic => topic.Hits.Length > 0);
        }

        if (brief.Author is { } author && Narrow([await MakerAsync(author)]) is [var byAuthor])
        {
            required = byAuthor;
        }

        if (brief.SimilarTo is { } id && index.RowOf(id) is { } model)
        {
            var similar = new Matches(SimilarSearch.To(index, model, meaning?.ToProduct(model)), []);
            return (required is null ? similar : Combining.Within(required, similar)) with { Unmatched = unmatched };
        }

        var topics = brief.Interests.Take(MostInterests).Where(topic => required is null || Narrows(topic));
        var interests = Narrow(await Task.WhenAll(topics.Select(topic => InterestAsync(topic, isWithinType: required is not null, cancellation).AsTask())));

        // A mere quality that no listing states ("luxury"), or a word said in passing, is reported too, but is no cause to show nothing.
        var found = interests.Count > 0 ? Combining.Either(index, interests)
            : required ?? (unmatched.TrueForAll(topic => topic.IsPassing || Topics.IsTrait(topic)) ? everything.Value : Combining.Nothing);
        return found with { Unmatched = unmatched, AskedFor = found.Sources.Aggregate(askedFor, (marks, sought) => marks | sought.AskedFor) };
    }

    // No listing need say that a scarf is warm, or that a tool set is for a first home, so such a topic only orders the matches.
    private static bool Narrows(Topic topic) => Topics.ConceptOf(topic) is not { } concept || !(concept.IsNeed || Opinions.Contains(concept.Words[0].Lemma));

    private static Marks AskedForBy(Matches topic) => topic.Sources[0].AskedFor;

    private ValueTask<Matches> TypeAsync(Topic type, CancellationToken cancellation) => CachedAsync($"type|{KeyOf(type)}", async () =>
    {
        var sought = new Sought(type, index.Keywords, withThemes: false);
        var all = new Matches(new TypeSearch(index, sought).Find(HasMeaning ? await meaning!.ToAsync(sought, cancellation) : null), [sought]);

        // Whoever asks for a thing that is only ever a supply, such as a gasket, means it. Whoever asks for a tablet means no chlorine tablet.
        return Combining.GiftsOnly(index, all, sought.AskedFor) is var gifts && (gifts.Hits.Length > 0 || sought.IsKnown) ? gifts : all;
    });

    private ValueTask<Matches> MakerAsync(string name) => CachedAsync($"maker|{name}", () =>
    {
        var sought = new Sought(new Topic(name, [name]), index.Keywords, withThemes: false);
        return new(new Matches(RequirementSearch.ByMaker(index, sought), [sought]));
    });

    private ValueTask<Matches> InterestAsync(Topic topic, bool isWithinType, CancellationToken cancellation) =>
        CachedAsync($"interest|{isWithinType}|{KeyOf(topic)}", async () =>
        {
            var sought = new Sought(topic, index.Keywords, withThemes: true);
            var search = new InterestSearch(index, sought, isWithinType).ByKeywords();
            var toTheme = meaning?.ToTheme(sought);
            var nearness = (sought.IsNeed ? toTheme : null) ?? (HasMeaning && !search.KeywordsSuffice ? await meaning!.ToAsync(sought, cancellation) : null);
            var hits = ShelfMates.With(index, search.Finish(nearness, toTheme), nearness, _ => !isWithinType);
            return new Matches(isWithinType ? hits : Namesakes.Without(index, sought, hits), [sought]);
        });

    // What was found while the embedder was down is kept apart, so that it does not outlive the outage.
    private async ValueTask<Matches> CachedAsync(string key, Func<ValueTask<Matches>> search)
    {
        var hadMeaning = HasMeaning;
        if (matches.Find($"{hadMeaning}|{key}") is { } known)
        {
            return known;
        }

        var found = await search();
        return matches.Add($"{hadMeaning && HasMeaning}|{key}", found);
    }

    private Exclusion Excluding(Topic topic, Matches found)
    {
        var key = $"{KeyOf(topic)}|{string.Join('|', found.Sources.Select(sought => KeyOf(sought.Topic)))}";
        if (exclusions.Find(key) is { } known)
        {
            return known;
        }

        var unwanted = new Sought(topic, index.Keywords, withThemes: true);
        var isOfAnInterest = found.Sources.SelectMany(sought => sought.Themes).Intersect(unwanted.Themes).Any()
            || found.Sources.SelectMany(sought => sought.Own).IntersectBy(unwanted.Own.Select(own => own.Key), own => own.Key).Any();
        return exclusions.Add(key, RequirementSearch.Excluding(index, unwanted, isOfAnInterest));
    }
}
