using Dapper;
using GiftChat.Pipeline.Storage;
using Microsoft.Extensions.Hosting;

namespace GiftChat.Pipeline.Conversations;

/// <summary>Deletes what has outlived <see cref="Retention"/>, at the start and every hour.</summary>
internal sealed class RetentionSweep(Database database, Retention retention, TimeProvider time) : BackgroundService
{
    // Small batches, so that a shopper's message never waits long behind one. Each repeats its test, for a row that is used meanwhile.
    private static readonly string[] Batches =
    [
        "DELETE FROM conversations WHERE updated_at < @cutoff AND id IN (SELECT id FROM conversations WHERE updated_at < @cutoff LIMIT 20)",
        """
        DELETE FROM saved_products WHERE saved_at < @cutoff
        AND (visitor, product_id) IN (SELECT visitor, product_id FROM saved_products WHERE saved_at < @cutoff LIMIT 200)
        """,
        // A shared link lasts as long as there is a list behind it.
        """
        DELETE FROM shortlist_links WHERE created_at < @cutoff AND visitor IN (
          SELECT visitor FROM shortlist_links link
          WHERE created_at < @cutoff AND NOT EXISTS (SELECT 1 FROM saved_products WHERE visitor = link.visitor) LIMIT 200)
        """,
    ];

    public async Task SweepAsync(CancellationToken cancellation = default)
    {
        var cutoff = time.GetUtcNow().AddDays(-retention.Days).ToUnixTimeMilliseconds();
        foreach (var batch in Batches)
        {
            while (await database.WriteAsync(connection => connection.ExecuteAsync(batch, new { cutoff })) > 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var hourly = new PeriodicTimer(TimeSpan.FromHours(1), time);
        do
        {
            try
            {
                await SweepAsync(stoppingToken);
            }
            catch (RefusedException)
            {
                // The store is away and has said why. What is left waits for the next hour.
            }
        }
        while (await hourly.WaitForNextTickAsync(stoppingToken));
    }
}
