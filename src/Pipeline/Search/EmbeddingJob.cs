using System.Diagnostics;
using GiftChat.Pipeline.Search.Meaning;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Search;

/// <summary>Embeds a catalogue on one low-priority thread, then attaches the vectors to its index.</summary>
internal sealed partial class EmbeddingJob : IDisposable
{
    private const int LargeCatalog = 50_000;

    private static readonly TimeSpan RetryAfter = TimeSpan.FromMinutes(1);

    private readonly CancellationTokenSource stop = new();
    private readonly TaskCompletionSource completion = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly CatalogEmbedding embedding;
    private readonly Thread thread;
    private volatile string? problem;
    private volatile bool isAttached;
    private long failedAt;

    public EmbeddingJob(SearchIndex index, Embedder embedder, string cachePath, ILogger log)
    {
        Index = index;
        embedding = new CatalogEmbedding(index, embedder, cachePath);
        thread = new Thread(() => Run(embedder, log)) { Name = "Embedding", IsBackground = true, Priority = ThreadPriority.Lowest };
        thread.Start();
    }

    public SearchIndex Index { get; }

    public Task Completion => completion.Task;

    /// <summary>The last product counts only once the vectors are in use.</summary>
    public IndexProgress Progress => new(Index.Products.Count, Math.Min(embedding.Done, Index.Products.Count - (isAttached ? 0 : 1)), problem);

    public bool ShouldRetry => problem is not null && Stopwatch.GetElapsedTime(failedAt) > RetryAfter;

    /// <summary>Returns once the job has let go of the cache file.</summary>
    public void Dispose()
    {
        stop.Cancel();
        thread.Join();
        stop.Dispose();
    }

    private void Run(Embedder embedder, ILogger log)
    {
        try
        {
            if (embedder.IsBuiltIn)
            {
                // No shopper should wait for the model to load. That briefly takes thrice its size, so it comes before the vectors take theirs.
                embedder.EmbedAsync(["gift"], stop.Token).GetAwaiter().GetResult();
            }

            var vectors = embedding.Run(stop.Token);
            if (vectors.Count >= LargeCatalog)
            {
                // Reading so many leaves tens of megabytes that the collector would keep for later.
                Heaps.Trim();
            }

            Index.Attach(new MeaningIndex(vectors, embedder));
            isAttached = true;
            LogEmbedded(log, vectors.Count);
        }
        catch (Exception error) when (!stop.IsCancellationRequested)
        {
            failedAt = Stopwatch.GetTimestamp();
            problem = $"The embedder failed: {error.GetBaseException().Message.Split('\n')[0].Trim()}";
            LogFailed(log, error);
        }
        catch (Exception)
        {
            // Stopped, by a newer catalogue or by shutdown. What was embedded is in the cache.
        }
        finally
        {
            completion.SetResult();
        }
    }

    [LoggerMessage(LogLevel.Information, "Search by meaning is ready for {Count} products")]
    private static partial void LogEmbedded(ILogger log, int count);

    [LoggerMessage(LogLevel.Warning, "Search by meaning is off, since the catalogue could not be embedded; keywords go on working")]
    private static partial void LogFailed(ILogger log, Exception error);
}
