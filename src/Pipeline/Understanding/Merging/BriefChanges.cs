using GiftChat.Pipeline.Understanding.Readers;

namespace GiftChat.Pipeline.Understanding.Merging;

/// <summary>Small changes to a brief, shared by typed messages and edited pills.</summary>
internal static class BriefChanges
{
    /// <summary>"More like this" keeps who the gift is for and what it may cost.</summary>
    public static Brief Resembling(this Brief brief, string productId) =>
        brief with { SimilarTo = productId, Interests = [], ProductType = null, Author = null, IsPopular = false };

    public static Brief Without(this Brief brief, BriefField field) => field switch
    {
        BriefField.Recipient => brief with { Recipient = null, Gender = null },
        BriefField.Age => brief with { Age = null, AgeGroup = null },
        BriefField.Occasion => brief with { Occasion = null },
        BriefField.Budget => brief with { Budget = null },
        BriefField.Interests => brief with { Interests = [] },
        BriefField.Exclusions => brief with { Exclusions = [] },
        BriefField.ProductType => brief with { ProductType = null },
        BriefField.Author => brief with { Author = null },
        BriefField.SimilarTo => brief with { SimilarTo = null },
        _ => brief with { IsPopular = false },
    };

    public static Brief Without(this Brief brief, Topic topic) => brief with
    {
        Interests = [.. brief.Interests.Where(interest => !interest.IsSame(topic))],
        Exclusions = [.. brief.Exclusions.Where(exclusion => !exclusion.IsSame(topic))],
        ProductType = brief.ProductType?.IsSame(topic) == true ? null : brief.ProductType,
        Author = topic.Label.Equals(brief.Author, StringComparison.OrdinalIgnoreCase) ? null : brief.Author,
    };

    /// <summary>A description lasts as long as the wishes that came with it.</summary>
    public static Brief Described(this Brief brief, Statement? said, Brief before)
    {
        // With nothing asked for, a long message would draw goods by any chance word: trucks for an electrician's apprentice.
        var isOpen = brief is { Interests: [], ProductType: null } && said?.Message.IsTerse == true;
        var isFresh = said is { Description: not null } && (said.Wishes.AsksForAny || (isOpen && (said.HasFacts || said.Describes)));
        var lasts = HasSameWishes(brief, before) && brief is { IsPopular: false, SimilarTo: null } && brief.Exclusions.Count == before.Exclusions.Count;
        return brief with { Gist = isFresh ? said!.Description : lasts ? brief.Gist : null };
    }

    public static bool IsSearchable(this Brief brief) => brief is not
    {
        Recipient: null, Gender: null, AgeGroup: null, Age: null, Occasion: null, Budget: null,
        Interests: [], Exclusions: [], ProductType: null, Author: null, SimilarTo: null, IsPopular: false,
    };

    /// <summary>Whether both would find the same products.</summary>
    public static bool IsSame(this Brief one, Brief other)
    {
        static object Facts(Brief brief) => (brief.Recipient, brief.Age, brief.AgeGroup, brief.Occasion, brief.Budget, brief.Author, brief.IsPopular);
        return Facts(one).Equals(Facts(other)) && one.Exclusions.Count == other.Exclusions.Count && HasSameWishes(one, other);
    }

    private static bool HasSameWishes(Brief one, Brief other)
    {
        static List<Topic> Wanted(Brief brief) => [.. brief.Interests.Append(brief.ProductType).OfType<Topic>()];
        return Wanted(one).Count == Wanted(other).Count && Wanted(one).TrueForAll(topic => Wanted(other).Exists(topic.IsSame));
    }
}
