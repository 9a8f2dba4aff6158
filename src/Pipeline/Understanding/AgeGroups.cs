namespace GiftChat.Pipeline.Understanding;

/// <summary>The API's values for a stage of life.</summary>
internal static class AgeGroups
{
    public static IReadOnlyList<string> All { get; } = ["baby", "toddler", "child", "teen", "adult", "senior"];

    public static string Of(int age) => age switch
    {
        < 1 => "baby",
        < 4 => "toddler",
        < 13 => "child",
        < 20 => "teen",
        < 65 => "adult",
        _ => "senior",
    };
}
