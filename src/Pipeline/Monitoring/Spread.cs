using System.Globalization;

namespace GiftChat.Pipeline.Monitoring;

/// <summary>
/// Samples are kept as counts in narrow bands. Unlike percentiles, those can be added up across servers and days.
/// </summary>
internal static class Spread
{
    /// <summary>The value rounded up to two significant digits: under 10% too high, and a round limit such as 2000 stays exact.</summary>
    public static string BandOf(double value)
    {
        var whole = Math.Max(1, (long)Math.Ceiling(value));
        var width = 1L;
        while (whole > width * 100)
        {
            width *= 10;
        }

        return ((whole + width - 1) / width * width).ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>The band that holds the sample of nearest rank, or null when there are no samples.</summary>
    public static double? Percentile(IEnumerable<Tally> bands, int percent)
    {
        var sorted = bands.Select(band => (Top: long.Parse(band.Label, CultureInfo.InvariantCulture), band.Amount)).Order().ToList();
        var rank = ((sorted.Sum(band => band.Amount) * percent) + 99) / 100;
        foreach (var (top, amount) in sorted)
        {
            if ((rank -= amount) <= 0)
            {
                return top;
            }
        }

        return null;
    }
}
