using GiftChat.Pipeline.Search.Retrieval;
using Microsoft.Extensions.AI;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Search.Meaning;

/// <summary>Turns text into vectors, by the configured endpoint or else by the built-in model.</summary>
internal sealed partial class Embedder(TimeProvider time, ILogger<Embedder> log, IEmbeddingGenerator<string, Embedding<float>>? endpoint = null)
{
    private static readonly TimeSpan QueryDeadline = TimeSpan.FromMilliseconds(800);
    private static readonly TimeSpan RestAfterFailure = TimeSpan.FromSeconds(15);

    private readonly IEmbeddingGenerator<string, Embedding<float>> generator = endpoint ?? new MiniLm();
    private readonly BoundedCache<sbyte[]> queries = new(4_000_000, vector => vector.Length);
    private long restsUntil;

    public bool IsBuiltIn => endpoint is null;

    public string Model =>
        generator.GetService<EmbeddingGeneratorMetadata>() is { } about ? $"{about.ProviderUri}{about.DefaultModelId}" : generator.GetType().Name;

    /// <summary>True for a while after a query failed, so that a dead endpoint delays one shopper and not all.</summary>
    public bool IsResting => time.GetUtcNow().UtcTicks < Volatile.Read(ref restsUntil);

    public async Task<List<sbyte[]>> EmbedAsync(IReadOnlyList<string> texts, CancellationToken cancellation)
    {
        var embeddings = await generator.GenerateAsync(texts, cancellationToken: cancellation).WaitAsync(cancellation);
        return embeddings.Count == texts.Count && embeddings.All(embedding => embedding.Dimensions > 0)
            ? [.. embeddings.Select(embedding => Vectors.Quantize(embedding.Vector.Span))]
            : throw new InvalidDataException($"Asked for {texts.Count} embeddings and got {embeddings.Count(embedding => embedding.Dimensions > 0)}.");
    }

    /// <summary>Null when it fails, or an endpoint has taken its place. The built-in model works on the caller's thread, so nothing is waited for.</summary>
    public sbyte[]? QueryBuiltIn(string text, int size) =>
        IsBuiltIn && !IsResting ? QueryAsync(text, size, CancellationToken.None).AsTask().GetAwaiter().GetResult() : null;

    /// <summary>Null when the embedder fails or is too slow.</summary>
    public async ValueTask<sbyte[]?> QueryAsync(string text, int size, CancellationToken cancellation)
    {
        if (queries.Find(text) is { } known)
        {
            return known;
        }

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(QueryDeadline);
        try
        {
            var vector = (await EmbedAsync([text], IsBuiltIn ? cancellation : deadline.Token))[0];
            return vector.Length == size
                ? queries.Add(text, vector)
                : throw new InvalidDataException($"Got {vector.Length} dimensions; the index has {size}.");
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested)
        {
            Volatile.Write(ref restsUntil, (time.GetUtcNow() + RestAfterFailure).UtcTicks);
            LogQueryFailed(error.GetType().Name);
            return null;
        }
    }

    [LoggerMessage(LogLevel.Warning, "A query could not be embedded ({Cause}); searching by keywords for now")]
    private partial void LogQueryFailed(string cause);
}
