using System.Globalization;
using Dapper;
using GiftChat.Pipeline.Storage;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Answering.Model.Calls;

/// <summary>The day's token use. It is kept in the store, so the cap holds across restarts and servers.</summary>
internal sealed class TokenLedger(Database database, ModelSettings settings, TimeProvider time, ILogger<TokenLedger> log)
{
    /// <summary>A busy store holds up no answer for longer; the write goes on behind it.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(500);

    private long unsaved;

    private string Today => time.GetUtcNow().ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public async Task<bool> IsSpentAsync()
    {
        try
        {
            return settings.DailyTokens > 0 && settings.DailyTokens <= Volatile.Read(ref unsaved) + await database.ReadAsync(
                connection => connection.ExecuteScalarAsync<long>("SELECT tokens FROM model_usage WHERE day = @Today", new { Today }));
        }
        catch (Exception error)
        {
            // Nothing is spent while the cap cannot be checked.
            log.LedgerFailed(error);
            return true;
        }
    }

    public async Task AddAsync(long tokens) =>
        await SaveAsync(tokens).WaitAsync(LongestWait, time).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private async Task SaveAsync(long tokens)
    {
        tokens += Interlocked.Exchange(ref unsaved, 0);
        try
        {
            await database.WriteAsync(connection => connection.ExecuteAsync(
                "INSERT INTO model_usage (day, tokens) VALUES (@Today, @tokens) ON CONFLICT (day) DO UPDATE SET tokens = model_usage.tokens + @tokens",
                new { Today, tokens }));
        }
        catch (Exception error)
        {
            Interlocked.Add(ref unsaved, tokens);
            log.LedgerFailed(error);
        }
    }
}
