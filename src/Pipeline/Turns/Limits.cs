using System.ComponentModel.DataAnnotations;
using GiftChat.Pipeline.Conversations;

namespace GiftChat.Pipeline.Turns;

/// <summary>Each server counts for itself.</summary>
internal sealed class Limits
{
    /// <summary>For one visitor. Zero switches the rate limits off.</summary>
    [Range(0, 1_000_000)]
    public int MessagesPerMinute { get; set; } = 30;

    [Range(1, 20_000)]
    public int MessageLength { get; set; } = 4000;

    /// <summary>An address is allowed as much as this many visitors, since a home or an office shares one.</summary>
    [Range(1, 1000)]
    public int VisitorsPerAddress { get; set; } = 5;

    /// <summary>Pages that take uploads set their own.</summary>
    [Range(1, 100_000)]
    public int BodyKilobytes { get; set; } = 256;

    [Range(1, 1_000_000)]
    public int RunningTurns { get; set; } = 4000;

    [Range(1, 1_000_000)]
    public int OpenStreams { get; set; } = 8000;

    /// <summary>The refusal at a cap. A place comes free within about the length of a turn.</summary>
    public static RefusedException Overloaded() => new(Refusal.Overloaded) { Amount = 5 };
}
