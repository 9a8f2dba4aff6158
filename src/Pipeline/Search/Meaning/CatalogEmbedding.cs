using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Text;
using Microsoft.Data.Sqlite;

namespace GiftChat.Pipeline.Search.Meaning;

/// <summary>The job of embedding one catalogue. It blocks, and is meant for a thread of its own.</summary>
internal sealed class CatalogEmbedding(SearchIndex index, Embedder embedder, string cachePath)
{
    private const int DescriptionLength = 160;
    private const int BuiltInBatch = 8, EndpointBatch = 64;

    private static readonly TimeSpan BatchDeadline = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan WayForShoppers = TimeSpan.FromMilliseconds(250);

    private Vectors? vectors;
    private volatile int done;

    public int Done => done;

    /// <summary>What is embedded of a product. The start of a description says what the thing is; the rest is detail.</summary>
    /// <param name="readsOnlyEnglish">Another model may read the shop's own language better than our translation.</param>
    public static string TextOf(Product product, CatalogText texts, bool readsOnlyEnglish)
    {
        var text = (readsOnlyEnglish ? texts.Translated(product) : null) ?? product.In("en");
        var description = texts.Boilerplate.Strip(text.Description);
        var opening = PlainText.Shorten(description[..Math.Min(description.Length, 2 * DescriptionLength)], DescriptionLength);
        return string.Join(". ", new[] { text.Name, string.Join(", ", Shelves.Of(text.Category).TakeLast(2)), opening }.Where(part => part != ""));
    }

    public Vectors Run(CancellationToken cancellation)
    {
        try
        {
            return EmbedAll(cancellation);
        }
        catch (SqliteException error) when (VectorCache.IsDamage(error))
        {
            File.Delete(cachePath);
            return EmbedAll(cancellation);
        }
    }

    private Vectors EmbedAll(CancellationToken cancellation)
    {
        done = 0;
        using var cache = new VectorCache(cachePath);
        var model = embedder.Model;
        var keys = new long[index.Products.Count];
        var missing = new List<(int Row, string Text)>();
        foreach (var (row, product) in index.Products.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var text = TextOf(product, index.Text, embedder.IsBuiltIn);
            if (!TryPlace(row, cache.Find(keys[row] = VectorCache.KeyOf(model, text))))
            {
                missing.Add((row, text));
            }
        }

        // Texts of like length waste the least padding.
        var texts = missing.GroupBy(item => item.Text, item => item.Row).OrderBy(rows => rows.Key.Length);
        foreach (var batch in texts.Chunk(embedder.IsBuiltIn ? BuiltInBatch : EndpointBatch))
        {
            // Another process may have come to these first.
            var fresh = batch.Where(rows => cache.Find(keys[rows.First()]) is null).ToList();
            cache.Add(fresh.Select(rows => keys[rows.First()]).Zip(Embed([.. fresh.Select(rows => rows.Key)], cancellation)));
            foreach (var row in batch.SelectMany(rows => rows))
            {
                TryPlace(row, cache.Find(keys[row]));
            }
        }

        cache.Trim(keys);
        return done == keys.Length && vectors is not null ? vectors : throw new InvalidDataException("Some embeddings went missing from the cache.");
    }

    private bool TryPlace(int row, sbyte[]? vector)
    {
        if (vector is null)
        {
            return false;
        }

        vectors ??= new Vectors(index.Products.Count, vector.Length);
        vectors.Set(row, vector.Length == vectors.Size
            ? vector
            : throw new InvalidDataException($"The model's vectors changed size; delete {VectorCache.FileName}."));
        done++;
        return true;
    }

    private List<sbyte[]> Embed(List<string> texts, CancellationToken cancellation)
    {
        // Linux ignores thread priority, so while shoppers search the job rests between batches.
        if (embedder.IsBuiltIn && index.WasSearchedWithin(WayForShoppers))
        {
            cancellation.WaitHandle.WaitOne(WayForShoppers);
        }

        cancellation.ThrowIfCancellationRequested();
        return texts.Count == 0 ? [] : embedder.EmbedAsync(texts, cancellation).WaitAsync(BatchDeadline, cancellation).GetAwaiter().GetResult();
    }
}
