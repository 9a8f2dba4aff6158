using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering;

internal static class Titles
{
    /// <summary>A name for the conversation, or null when the brief gives none.</summary>
    public static string? Of(Brief brief) => brief.ProductType?.Label;
}
