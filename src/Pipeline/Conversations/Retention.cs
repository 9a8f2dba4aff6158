using System.ComponentModel.DataAnnotations;

namespace GiftChat.Pipeline.Conversations;

internal sealed class Retention
{
    /// <summary>How long a conversation is kept after its last message, and a product after it was saved.</summary>
    [Range(1, 36_500)]
    public int Days { get; set; } = 90;
}
