using GiftChat.Pipeline.Search.Retrieval;

namespace GiftChat.Pipeline.Search.Meaning;

/// <summary>A catalogue's vectors, with the embedder that made them.</summary>
internal sealed class MeaningIndex(Vectors vectors, Embedder embedder)
{
    private const float MiniLmUnrelated = 0.1f;
    private const int SampleSize = 200;

    public bool IsAvailable => !embedder.IsResting;

    public async ValueTask<Nearness?> ToAsync(Sought sought, CancellationToken cancellation) =>
        await embedder.QueryAsync(sought, vectors.Size, cancellation) is { } query ? To(query) : null;

    public Nearness ToProduct(int row) => To(vectors[row].ToArray());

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

    public float Of(int row) => (vectors.Cosine(row, query, length) - unrelated) / (1 - unrelated);

    public IEnumerable<int> RowsWithin(float least) => Enumerable.Range(0, vectors.Count).Where(row => Of(row) >= least);
}
