using Dapper;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Storage;

namespace GiftChat.Pipeline.Monitoring;

internal sealed record Verdict(DateTimeOffset GivenAt, bool IsHelpful, string? Reason, Answer Answer);

/// <summary>The facts that hold shoppers' own words. They are read from rows that go when their conversation does.</summary>
internal sealed class InsightReader(Database database)
{
    /// <summary>How many conversations made each wish, commonest first.</summary>
    public Task<List<Tally>> UnmetWishesAsync(DateTimeOffset since, int most) => database.ReadAsync(async connection =>
        (await connection.QueryAsync<(string Wish, long Amount)>(
            "SELECT wish, COUNT(*) AS total FROM unmet_wishes WHERE created_at >= @since GROUP BY wish ORDER BY total DESC, wish LIMIT @most",
            new { since = since.ToUnixTimeMilliseconds(), most }))
        .Select(row => new Tally(row.Wish, row.Amount)).ToList());

    public Task<(long Helpful, long All)> VotesAsync(DateTimeOffset since) => database.ReadAsync(connection => connection.QuerySingleAsync<(long, long)>(
        "SELECT CAST(COALESCE(SUM(is_helpful), 0) AS BIGINT), COUNT(*) FROM feedback WHERE created_at >= @since",
        new { since = since.ToUnixTimeMilliseconds() }));

    /// <summary>Those with a reason first, then the newest.</summary>
    public Task<List<Verdict>> VerdictsAsync(DateTimeOffset since, int most) => database.ReadAsync(async connection =>
        (await connection.QueryAsync<(long GivenAt, long IsHelpful, string? Reason, string Answer)>(
            """
            WITH chosen AS (
              SELECT *, COALESCE(reason, '') = '' AS is_bare FROM feedback WHERE created_at >= @since ORDER BY is_bare, created_at DESC LIMIT @most)
            SELECT f.created_at, f.is_helpful, f.reason, t.answer FROM chosen f JOIN turns t ON t.id = f.turn_id ORDER BY is_bare, f.created_at DESC
            """, new { since = since.ToUnixTimeMilliseconds(), most }))
        .Select(row => new Verdict(DateTimeOffset.FromUnixTimeMilliseconds(row.GivenAt), row.IsHelpful == 1, row.Reason, StoredJson.Read<Answer>(row.Answer)))
        .ToList());
}
