namespace GiftChat.Pipeline.Understanding;

/// <summary>The API's values for who a gift is for.</summary>
internal static class Recipients
{
    public static IReadOnlyList<string> All { get; } =
    [
        "mother", "father", "parents", "sister", "brother", "daughter", "son", "child", "baby", "grandmother", "grandfather", "grandparents",
        "grandchild", "aunt", "uncle", "niece", "nephew", "cousin", "wife", "husband", "girlfriend", "boyfriend", "partner", "in-law", "friend",
        "colleague", "boss", "teacher", "neighbour", "self", "other",
    ];
}
