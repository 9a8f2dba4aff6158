namespace GiftChat.Pipeline.Monitoring;

internal sealed record Tally(string Label, long Amount);

internal static class Tallies
{
    /// <summary>Of one label, or of all.</summary>
    public static long Total(this IEnumerable<Tally> tallies, string? label = null) =>
        tallies.Where(tally => label is null || tally.Label == label).Sum(tally => tally.Amount);
}
