using GiftChat.Pipeline.Conversations;

namespace GiftChat.Web.Chat;

/// <summary>Placeholder cards show only when cards are coming and are late: sooner, they would be a flicker.</summary>
internal sealed class SkeletonRule(TimeProvider time)
{
    private const int AfterCharacters = 160;
    private static readonly TimeSpan AfterTime = TimeSpan.FromMilliseconds(800);

    private long? expectedSince;

    /// <summary>How soon the skeleton will show if nothing else happens.</summary>
    public TimeSpan? DueIn => expectedSince is { } since && AfterTime - time.GetElapsedTime(since) is { Ticks: > 0 } left ? left + TimeSpan.FromMilliseconds(5) : null;

    public bool Shows(Answer answer)
    {
        expectedSince = answer is { Reading.WantsCards: true, Cards: null, Outcome: null } ? expectedSince ?? time.GetTimestamp() : null;
        return expectedSince is not null && (answer.Text.Length >= AfterCharacters || DueIn is null);
    }
}
