using GiftChat.Pipeline.Conversations;

namespace GiftChat.Pipeline.Turns;

/// <summary>A turn while this server runs it.</summary>
internal sealed class LiveTurn(string visitor, Turn turn)
{
    private readonly TaskCompletionSource<Fault> stopped = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile Turn current = turn;

    public string Visitor => visitor;

    /// <summary>The turn that this one is an edit or a retry of.</summary>
    public string? InPlaceOf { get; init; }

    public Turn Current { get => current; set => current = value; }

    /// <summary>Completes when the turn is told to end early, with the reason.</summary>
    public Task<Fault> Stopped => stopped.Task;

    /// <summary>Completes when the turn has ended and been stored.</summary>
    public TaskCompletionSource Stored { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public void Stop(Fault reason) => stopped.TrySetResult(reason);
}
