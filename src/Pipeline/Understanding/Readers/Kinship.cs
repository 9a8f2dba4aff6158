namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>What relations imply, in any language.</summary>
internal static class Kinship
{
    /// <summary>What the <paramref name="owner"/>'s <paramref name="head"/> is to the shopper.</summary>
    public static string? Chain(string? owner, string? head, Gender? gender) => (Kind(owner), Kind(head)) switch
    {
        (_, "baby") => "baby",
        (null or "self", _) => head,
        (_, "friend" or "colleague" or "boss" or "teacher" or "neighbour" or "cousin") => head,
        ("partner" or "in-law", "parent" or "sibling" or "grandparent" or "in-law" or "aunt" or "uncle") => "in-law",
        ("partner", "niece" or "nephew" or "grandchild") => head,
        ("sibling" or "child", "partner") => head is "wife" or "husband" ? "in-law" : "other",
        ("parent", "parent") => head == "parents" ? "grandparents" : "grand" + head,
        ("parent", "sibling") => head == "sister" ? "aunt" : "uncle",
        ("sibling", "child") => gender switch { Gender.Female => "niece", Gender.Male => "nephew", _ => "child" },
        ("child", "grandparent") => head,
        ("child", "child") => "grandchild",
        ("aunt" or "uncle", "child") => "cousin",
        (_, "child") => "child",
        _ => "other",
    };

    /// <summary>"Mum and dad" are one recipient.</summary>
    public static string? Couple(string? one, string? other) => one == other || Kind(one) != Kind(other) ? null : Kind(one) switch
    {
        "parent" => "parents",
        "grandparent" => "grandparents",
        _ => null,
    };

    /// <summary>Whether someone of this relation can well be this old. It tells "dad, 60" from "dad, 20 to spend".</summary>
    public static bool CanBe(string? relation, decimal age) => Kind(relation) switch
    {
        "grandparent" => age is >= 45 and <= 110,
        "parent" => age is >= 31 and <= 105,
        "boss" or "teacher" => age is >= 26 and <= 80,
        "colleague" or "in-law" or "aunt" or "uncle" => age is >= 18 and <= 99,
        "partner" => age is >= 14 and <= 99,
        "baby" => age <= 3,
        "grandchild" or "niece" or "nephew" => age <= 45,
        "child" => age <= 65,
        _ => age <= 99,
    };

    public static bool IsYoung(string? relation) => Kind(relation) is "child" or "baby" or "grandchild" or "niece" or "nephew";

    /// <summary>Whether two words can be for one person, as "partner" and "wife" or "child" and "nephew" can.</summary>
    public static bool MayBeOne(string? one, string? other) => one == other || one is null || other is null
        || (Kind(one) == "partner" && Kind(other) == "partner" && (one == "partner" || other == "partner"))
        || (IsYoung(one) && IsYoung(other) && (one is "child" or "baby" || other is "child" or "baby"));

    public static Gender? GenderOf(string? relation) => relation switch
    {
        "mother" or "sister" or "daughter" or "grandmother" or "aunt" or "niece" or "wife" or "girlfriend" => Gender.Female,
        "father" or "brother" or "son" or "grandfather" or "uncle" or "nephew" or "husband" or "boyfriend" => Gender.Male,
        _ => null,
    };

    public static string? Kind(string? relation) => relation switch
    {
        "mother" or "father" or "parents" => "parent",
        "sister" or "brother" => "sibling",
        "daughter" or "son" => "child",
        "grandmother" or "grandfather" or "grandparents" => "grandparent",
        "wife" or "husband" or "girlfriend" or "boyfriend" => "partner",
        _ => relation,
    };
}
