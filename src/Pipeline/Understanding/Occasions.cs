namespace GiftChat.Pipeline.Understanding;

/// <summary>The API's values for why a gift is given.</summary>
internal static class Occasions
{
    public static IReadOnlyList<string> All { get; } =
    [
        "birthday", "christmas", "valentines", "mothers-day", "fathers-day", "womens-day", "wedding", "anniversary", "graduation",
        "housewarming", "new-baby", "retirement", "midsummer", "thank-you", "other",
    ];
}
