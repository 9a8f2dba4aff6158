using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Turns;

namespace GiftChat.Web.Visitors;

/// <summary>The one door through which pages and the API start turns and follow them.</summary>
internal sealed class Admission(TurnRunner runner, TurnWatcher watcher, Limits limits, Timeouts timeouts, TimeProvider time)
{
    private readonly RateLimit messages = new(limits.MessagesPerMinute, limits.MessagesPerMinute * limits.VisitorsPerAddress, time);
    private readonly StreamCap streams = new(limits);

    public async Task<Turn> StartAsync(HttpContext http, TurnRequest request)
    {
        // So that a refusal is logged with the turn's ids.
        http.Features.Set(request);
        messages.Take(http.Visitor().Id, http.Client());
        return await runner.StartAsync(request with { Visitor = http.Visitor().Id });
    }

    /// <summary>Call before the response starts: it refuses at once when no more streams may be open.</summary>
    public IAsyncEnumerable<TurnUpdate> Watch(HttpContext http, string turnId, Func<TimeSpan> longestSilence)
    {
        streams.Enter(http);
        return WhileReadAsync(http, watcher.WatchAsync(http.Visitor().Id, turnId, longestSilence, http.RequestAborted));
    }

    /// <summary>Updates are made on demand, so a slow reader has no queue. One that takes no update at all loses its connection.</summary>
    private async IAsyncEnumerable<TurnUpdate> WhileReadAsync(HttpContext http, IAsyncEnumerable<TurnUpdate> updates)
    {
        await using var stalled = time.CreateTimer(_ => http.Abort(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        await foreach (var update in updates)
        {
            stalled.Change(timeouts.Request + timeouts.Inactivity, Timeout.InfiniteTimeSpan);
            yield return update;
            stalled.Change(Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        }
    }
}
