using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Turns;

namespace GiftChat.Web.Visitors;

/// <summary>The one door through which pages and the API start turns and follow them.</summary>
internal sealed class Admission(TurnRunner runner, TurnWatcher watcher)
{
    public Task<Turn> StartAsync(HttpContext http, TurnRequest request)
    {
        // So that a refusal is logged with the turn's ids.
        http.Features.Set(request);
        return runner.StartAsync(request with { Visitor = http.Visitor().Id });
    }

    /// <summary>Call before the response starts: it refuses at once when no more streams may be open.</summary>
    public IAsyncEnumerable<TurnUpdate> Watch(HttpContext http, string turnId, Func<TimeSpan> longestSilence) =>
        watcher.WatchAsync(http.Visitor().Id, turnId, longestSilence, http.RequestAborted);
}
