namespace GiftChat.Pipeline.Understanding;

internal static class Topics
{
    /// <summary>Free text or a pill's label as one topic.</summary>
    public static Topic From(string label, string language, CatalogVocabulary vocabulary) => new(label.Trim(), [label.Trim().ToLowerInvariant()]);
}
