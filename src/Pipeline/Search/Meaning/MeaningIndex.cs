using GiftChat.Pipeline.Search.Retrieval;
using GiftChat.Pipeline.Understanding.Readers;

namespace GiftChat.Pipeline.Search.Meaning;

/// <summary>A catalogue's vectors, with the embedder that made them.</summary>
internal sealed class MeaningIndex(Vectors vectors, Embedder embedder)
{
    private const float MiniLmUnrelated = 0.1f;

    // With more than this chance of pointing to no theme, a description is taken for small talk.
    private const float Chat = 0.15f;

    private const int SampleSize = 200, LikelyThemes = 8;

    public bool IsAvailable => !embedder.IsResting;

    // The built-in model gets the English term; another may read the shopper's own language better than our translation.
    public ValueTask<Nearness?> ToAsync(Sought sought, CancellationToken cancellation)
    {
        var (english, label) = (sought.InPlainWords, sought.Topic.Label);
        return ToAsync(embedder.IsBuiltIn || english.Contains(label, StringComparison.OrdinalIgnoreCase) ? english : $"{label}, {english}", cancellation);
    }

    /// <summary>A description speaks of troubles and habits while listings speak of goods, so the themes that it points to are mixed in.</summary>
    /// <param name="mustHaveTheme">Among all the shop's goods, "he has a baby sister" would only draw things for babies.</param>
    public async ValueTask<Nearness?> ToGistAsync(string gist, bool mustHaveTheme, CancellationToken cancellation)
    {
        if (embedder.QueryBuiltIn(gist, vectors.Size) is not { } query)
        {
            return mustHaveTheme ? null : await ToAsync(gist, cancellation);
        }

        List<Hunch> hunches = [.. ThemeModel.BuiltIn.Classify(query).Take(LikelyThemes)];
        var isChat = hunches.Exists(hunch => hunch.Theme == ThemeModel.None && hunch.Chance > Chat);
        return mustHaveTheme && isChat ? null : To(ThemeModel.BuiltIn.Widen(query, hunches));
    }

    /// <summary>The likeliest first. The classifier was fitted to the built-in model, so with another there are none.</summary>
    public IEnumerable<Hunch> ThemesOf(string gist) =>
        embedder.QueryBuiltIn(gist, vectors.Size) is { } query ? ThemeModel.BuiltIn.Classify(query) : [];

    /// <summary>Nearness to all that shoppers say of the topic's theme, which a bare word such as "space" cannot give.</summary>
    public Nearness? ToTheme(Sought sought) =>
        embedder.IsBuiltIn && sought.Themes is [var theme, ..] && ThemeModel.BuiltIn.DirectionOf(theme.Id) is { } direction ? new(vectors, direction, 0) : null;

    public Nearness ToProduct(int row) => To(vectors[row].ToArray());

    private async ValueTask<Nearness?> ToAsync(string text, CancellationToken cancellation) =>
        await embedder.QueryAsync(text, vectors.Size, cancellation) is { } query ? To(query) : null;

    // Models differ in the cosine that they give unrelated texts, so for another model the catalogue's median stands for it.
    private Nearness To(sbyte[] query)
    {
        if (embedder.IsBuiltIn)
        {
            return new Nearness(vectors, query, MiniLmUnrelated);
        }

        var cosines = new Nearness(vectors, query, unrelated: 0);
        var count = Math.Min(SampleSize, vectors.Count);
        var median = Enumerable.Range(0, count).Select(at => cosines.Of((int)((long)at * vectors.Count / count))).Order().ElementAt((count - 1) / 2);
        return new Nearness(vectors, query, Math.Min(median, 0.95f));
    }
}

/// <summary>How near in meaning each product is to one thing: about 0 when unrelated, and 1 when the same.</summary>
internal sealed class Nearness(Vectors vectors, sbyte[] query, float unrelated)
{
    private readonly float length = Vectors.LengthOf(query);

    /// <summary>The more products there are, the nearer the nearest stranger comes, so a guess must clear this much more.</summary>
    public float Luck { get; } = 0.03f * MathF.Log(Math.Clamp(vectors.Count / 200f, 1, 50));

    public float Of(int row) => (vectors.Cosine(row, query, length) - unrelated) / (1 - unrelated);

    public IEnumerable<int> RowsWithin(float least) => Enumerable.Range(0, vectors.Count).Where(row => Of(row) >= least);
}
