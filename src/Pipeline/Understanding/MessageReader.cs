namespace GiftChat.Pipeline.Understanding;

internal static class MessageReader
{
    /// <summary>One line of a wish list: its own topics, within what is known of the recipient and the budget.</summary>
    public static Brief ReadWish(string line, Brief around, CatalogVocabulary vocabulary) =>
        around with { Interests = [Topics.From(line, around.Language, vocabulary)], ProductType = null, Author = null, SimilarTo = null };
}
