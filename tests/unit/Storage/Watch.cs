using System.Collections.Concurrent;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Turns;

namespace GiftChat.UnitTests.Storage;

/// <summary>Follows a turn in the background, as a stream does.</summary>
internal sealed class Watch
{
    private readonly Task watching;

    public Watch(TestApp app, string visitor, string turnId, TimeSpan? longestSilence = null)
    {
        var watcher = app.Service<TurnWatcher>();
        watching = Task.Run(async () =>
        {
            await foreach (var update in watcher.WatchAsync(visitor, turnId, () => longestSilence ?? TimeSpan.FromMinutes(5)))
            {
                Updates.Enqueue(update);
            }
        });
    }

    public ConcurrentQueue<TurnUpdate> Updates { get; } = [];

    public IEnumerable<TurnEvent> Events => Updates.SelectMany(update => update.Events);

    public Task TextAsync() => Eventually.TrueAsync(() => Events.OfType<TextWritten>().Any());

    /// <summary>The turn at its end, which must be told once, and last.</summary>
    public async Task<Turn> EndAsync()
    {
        await watching.WaitAsync(TimeSpan.FromMinutes(1));
        Assert.Same(Assert.Single(Events.OfType<Ended>()), Events.Last());
        return Updates.Last().Turn;
    }
}
