using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Text;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Search.Picking;

/// <summary>Who the gift is for, as far as it rules products out.</summary>
internal static class Audience
{
    private const int GrownUp = 35;

    private static readonly HashSet<string> Adults = WordList.Set("adult-recipient");
    private static readonly HashSet<string> AdultOccasions = WordList.Set("adult-occasion");
    private static readonly HashSet<string> Young = WordList.Set("young-recipient");
    private static readonly HashSet<string> Sweethearts = WordList.Set("romantic-recipient");
    private static readonly HashSet<string> Females = WordList.Set("female-recipient");
    private static readonly HashSet<string> Males = WordList.Set("male-recipient");

    /// <summary>The stated age, or one typical of the age group or the relation; null when it could be any.</summary>
    public static int? AgeOf(Brief brief) => brief.Age ?? (brief.AgeGroup ?? brief.Recipient) switch
    {
        "baby" => 0,
        "toddler" => 2,
        "child" => 8,
        "teen" => 15,
        "adult" or "senior" => GrownUp,
        { } recipient when Adults.Contains(recipient) => GrownUp,
        _ when AdultOccasions.Contains(brief.Occasion ?? "") => GrownUp,
        _ => null,
    };

    public static bool MayBeYoung(Brief brief) => Young.Contains(brief.Recipient ?? "");

    /// <summary>With nothing else to go on, a gift for a birth is for the baby, unless it goes to one's own partner.</summary>
    public static bool IsForNewborn(Brief brief) =>
        brief is { Occasion: "new-baby", Interests: [], SimilarTo: null } && !Sweethearts.Contains(brief.Recipient ?? "");

    /// <summary>What would be an odd gift for them: a love token for a colleague, a toy for a friend who is most likely grown up.</summary>
    public static Marks Unsuited(Brief brief)
    {
        var age = AgeOf(brief);
        var isPlatonic = brief.Recipient is { } recipient && !Sweethearts.Contains(recipient)
            && brief.Occasion is not ("valentines" or "wedding" or "anniversary");
        var seemsGrown = age is null ? brief.Recipient is not null && !MayBeYoung(brief) : age >= ChildSafety.AdultAge;
        return (isPlatonic ? Marks.Romantic : Marks.None) | (seemsGrown && !IsForNewborn(brief) ? Marks.ForSmallChildren | Marks.Childish : Marks.None);
    }

    /// <summary>The labels that say a product is for someone else. A child who likes cats is not the cat.</summary>
    public static Marks LabelledForOthers(Brief brief, Marks askedFor) =>
        OtherGender(brief) | (AgeOf(brief) < ChildSafety.AdultAge ? Marks.ForPets & ~askedFor : Marks.None);

    private static Marks OtherGender(Brief brief) =>
        brief.Gender == Gender.Female || (brief.Gender is null && Females.Contains(brief.Recipient ?? "")) ? Marks.ForMen
        : brief.Gender == Gender.Male || Males.Contains(brief.Recipient ?? "") ? Marks.ForWomen
        : Marks.None;
}
