using System.Data.Common;
using Dapper;
using GiftChat.Pipeline.Storage;

namespace GiftChat.Pipeline.Monitoring;

/// <summary>Moves the backlog into the store, and old tallies out of it.</summary>
internal sealed class TallyWriter(Backlog backlog, Database database, TimeProvider time) : IDisposable
{
    /// <summary>Minutes and hours are only read this far back.</summary>
    private static readonly TimeSpan FineGrainsKept = TimeSpan.FromHours(25);

    // Turns wait for the same writer, so no transaction here is long.
    private const int BatchSize = 200;

    private readonly SemaphoreSlim oneFlush = new(1);

    /// <summary>Returns once everything counted so far is stored. What could not be goes back into the backlog.</summary>
    public async Task FlushAsync()
    {
        await oneFlush.WaitAsync();
        var (tallies, wishes) = backlog.Take();

        // Every server locks rows in the same order, so two cannot deadlock.
        var tallyBatches = new Queue<KeyValuePair<TallyKey, long>[]>(
            tallies.OrderBy(tally => (tally.Key.Grain, tally.Key.StartsAt))
                .ThenBy(tally => tally.Key.Measure, StringComparer.Ordinal).ThenBy(tally => tally.Key.Label, StringComparer.Ordinal).Chunk(BatchSize));
        var wishBatches = new Queue<UnmetWish[]>(wishes.Chunk(BatchSize));
        try
        {
            await DrainAsync(tallyBatches, AddAsync);
            await DrainAsync(wishBatches, AddAsync);
        }
        finally
        {
            tallyBatches.SelectMany(batch => batch).ToList().ForEach(tally => backlog.Add(tally.Key, tally.Value));
            wishBatches.SelectMany(batch => batch).ToList().ForEach(backlog.Add);
            oneFlush.Release();
        }
    }

    public async Task ExpireAsync(TimeSpan retention)
    {
        var measures = await database.ReadAsync(connection => connection.QueryAsync<string>("SELECT DISTINCT measure FROM tallies WHERE grain = 'Day'"));
        foreach (var grain in Enum.GetValues<Grain>())
        {
            var kept = grain == Grain.Day || retention < FineGrainsKept ? retention : FineGrainsKept;
            var before = grain.StartOf(time.GetUtcNow() - kept, time.LocalTimeZone).ToUnixTimeMilliseconds();
            foreach (var measure in measures)
            {
                await database.WriteAsync(connection => connection.ExecuteAsync(
                    "DELETE FROM tallies WHERE grain = @grain AND measure = @measure AND starts_at < @before", new { grain = $"{grain}", measure, before }));
            }
        }
    }

    public void Dispose() => oneFlush.Dispose();

    private static Task AddAsync(DbConnection connection, KeyValuePair<TallyKey, long>[] batch) => connection.ExecuteAsync(
        """
        INSERT INTO tallies VALUES (@grain, @Measure, @StartsAt, @Label, @amount)
        ON CONFLICT (grain, measure, starts_at, label) DO UPDATE SET amount = tallies.amount + excluded.amount
        """, batch.Select(tally => new { grain = $"{tally.Key.Grain}", tally.Key.Measure, tally.Key.StartsAt, tally.Key.Label, amount = tally.Value }));

    // The conversation may have been deleted while its wish waited.
    private static Task AddAsync(DbConnection connection, UnmetWish[] batch) => connection.ExecuteAsync(
        "INSERT INTO unmet_wishes SELECT id, @Wish, @CreatedAt FROM conversations WHERE id = @ConversationId ON CONFLICT DO NOTHING", batch);

    private async Task DrainAsync<T>(Queue<T[]> batches, Func<DbConnection, T[], Task> write)
    {
        for (; batches.TryPeek(out var batch); batches.Dequeue())
        {
            await database.WriteAsync(connection => write(connection, batch));
        }
    }
}
