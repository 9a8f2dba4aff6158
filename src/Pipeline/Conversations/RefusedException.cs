namespace GiftChat.Pipeline.Conversations;

/// <summary>A request that was turned away before anything changed. The phrase <c>refusal.{Reason}</c> tells the shopper why.</summary>
internal sealed class RefusedException(Refusal reason, Exception? cause = null) : Exception($"Refused: {reason}", cause)
{
    public Refusal Reason { get; } = reason;

    /// <summary>The limit that was passed, or the seconds to wait.</summary>
    public int Amount { get; init; }
}

internal enum Refusal { Invalid, Empty, TooLong, TooLarge, FileType, FileEmpty, FileLines, NoCookies, Expired, CompareCount, NotFound, Busy, RateLimited, Overloaded, Storage }
