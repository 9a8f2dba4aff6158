using System.ComponentModel.DataAnnotations;

namespace GiftChat.Pipeline.Turns;

internal sealed class Limits
{
    /// <summary>For one visitor. Zero switches the rate limits off.</summary>
    [Range(0, 1_000_000)]
    public int MessagesPerMinute { get; set; } = 30;

    [Range(1, 20_000)]
    public int MessageLength { get; set; } = 4000;
}
