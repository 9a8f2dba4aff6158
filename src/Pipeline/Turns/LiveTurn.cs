using GiftChat.Pipeline.Conversations;

namespace GiftChat.Pipeline.Turns;

/// <summary>
/// A turn while this server runs it. Text is shown as it is written, but a card only once it is stored:
/// whatever becomes of the server, a product that the shopper has seen is not recommended again.
/// </summary>
internal sealed class LiveTurn(string visitor, Turn turn)
{
    private readonly TaskCompletionSource<Fault> stopped = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly HashSet<string> storedCards = [];
    private readonly Lock gate = new();
    private volatile Turn current = turn;
    private volatile Turn latest = turn;

    public string Visitor => visitor;

    /// <summary>The turn that this one is an edit or a retry of.</summary>
    public string? InPlaceOf { get; init; }

    /// <summary>What watchers see.</summary>
    public Turn Current => current;

    /// <summary>What the steps have made so far.</summary>
    public Turn Latest => latest;

    public bool HasUnstoredCards
    {
        get
        {
            lock (gate)
            {
                return latest.Answer.Cards?.Any(card => !storedCards.Contains(card.Id)) == true;
            }
        }
    }

    /// <summary>Completes when the turn is told to end early, with the reason.</summary>
    public Task<Fault> Stopped => stopped.Task;

    /// <summary>Completes when watchers can see the end.</summary>
    public Task Ended => ended.Task;

    public void Stop(Fault reason) => stopped.TrySetResult(reason);

    /// <summary>Takes a new state of the answer, and returns whether watchers can see it yet.</summary>
    public bool Advance(Answer answer)
    {
        lock (gate)
        {
            latest = latest with { Answer = answer };
            return TryShow();
        }
    }

    /// <summary>Notes what the store now holds, and returns whether that lets watchers see more.</summary>
    public bool MarkStored(Answer answer)
    {
        lock (gate)
        {
            storedCards.UnionWith((answer.Cards ?? []).Select(card => card.Id));
            return TryShow();
        }
    }

    /// <summary>The first end stands.</summary>
    public void End(Answer answer)
    {
        lock (gate)
        {
            current = current.IsRunning ? current with { Answer = answer } : current;
            ended.TrySetResult();
        }
    }

    private bool TryShow()
    {
        if (!current.IsRunning || ReferenceEquals(current, latest) || HasUnstoredCards)
        {
            return false;
        }

        current = latest;
        return true;
    }
}
