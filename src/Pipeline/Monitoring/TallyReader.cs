using Dapper;
using GiftChat.Pipeline.Storage;

namespace GiftChat.Pipeline.Monitoring;

internal sealed class TallyReader(Database database)
{
    private const string Since = "FROM tallies WHERE grain = @grain AND measure = @Name AND starts_at >= @since";

    /// <summary>The total of each label, largest first.</summary>
    public Task<List<Tally>> TotalsAsync(Measure measure, Grain grain, DateTimeOffset since, int most = int.MaxValue) => database.ReadAsync(async connection =>
        (await connection.QueryAsync<(string Label, long Amount)>(
            $"SELECT label, CAST(SUM(amount) AS BIGINT) AS total {Since} GROUP BY label ORDER BY total DESC, label LIMIT @most",
            new { grain = $"{grain}", measure.Name, since = since.ToUnixTimeMilliseconds(), most }))
        .Select(row => new Tally(row.Label, row.Amount)).ToList());

    /// <summary>Every tally, by the start of its minute, hour or day.</summary>
    public Task<ILookup<DateTimeOffset, Tally>> SeriesAsync(Measure measure, Grain grain, DateTimeOffset since) => database.ReadAsync(async connection =>
        (await connection.QueryAsync<(long StartsAt, string Label, long Amount)>(
            $"SELECT starts_at, label, amount {Since}", new { grain = $"{grain}", measure.Name, since = since.ToUnixTimeMilliseconds() }))
        .ToLookup(row => DateTimeOffset.FromUnixTimeMilliseconds(row.StartsAt), row => new Tally(row.Label, row.Amount)));
}
