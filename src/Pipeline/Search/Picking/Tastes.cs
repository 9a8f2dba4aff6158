using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Text;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Search.Picking;

/// <summary>Which sorts of gift suit a relation, a time of life or an occasion, by <c>tastes.txt</c>.</summary>
internal static class Tastes
{
    private const float Likeliest = 0.26f, Step = 0.02f, Unlisted = 0.05f, Odd = -0.2f;

    private static readonly Dictionary<string, float[]> ByWhom = DataFiles.Lines("tastes.txt")
        .SelectMany(line => DataFiles.Items(line.Left).Select(whom => (whom, Read(DataFiles.Items(line.Right))))).ToDictionary();

    /// <summary>What each sort adds to a score. A child's age decides alone; an adult's age and relation count alike, unless the occasion has its own.</summary>
    public static float[] Of(Brief brief, int? age)
    {
        var stage = age switch
        {
            < 3 => "baby",
            < 13 => "child",
            < ChildSafety.AdultAge => "teen",
            < 30 => "young-adult",
            >= 70 => "senior",
            _ => brief.AgeGroup == "senior" ? "senior" : "",
        };
        if (age is not < ChildSafety.AdultAge && ByWhom.TryGetValue(brief.Occasion ?? "", out var forOccasion))
        {
            return forOccasion;
        }

        var relation = age < ChildSafety.AdultAge ? null : ByWhom.GetValueOrDefault(brief.Recipient ?? "");
        var byAge = ByWhom.GetValueOrDefault(stage);
        return relation is null || byAge is null ? relation ?? byAge ?? ByWhom["anyone"] : [.. relation.Zip(byAge, (one, other) => (one + other) / 2)];
    }

    private static float[] Read(string[] sorts)
    {
        float[] weights = [.. Enumerable.Range(0, Sorts.Count).Select(sort => sort == Sorts.None ? 0 : Unlisted)];
        foreach (var (place, sort) in sorts.Index())
        {
            weights[Sorts.Named(sort.TrimStart('!'))] = sort[0] == '!' ? Odd : Likeliest - (place * Step);
        }

        return weights;
    }
}
