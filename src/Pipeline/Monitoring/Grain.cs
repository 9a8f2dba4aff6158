namespace GiftChat.Pipeline.Monitoring;

/// <summary>The stretch of time that one tally covers. Alerts read minutes; the dashboard reads hours and days.</summary>
internal enum Grain { Minute, Hour, Day }

internal static class Grains
{
    /// <summary>Hours and days are the server's own, so that "Saturday" is the shop's Saturday.</summary>
    public static DateTimeOffset StartOf(this Grain grain, DateTimeOffset moment, TimeZoneInfo zone)
    {
        var local = TimeZoneInfo.ConvertTime(moment, zone);
        return grain switch
        {
            Grain.Minute => local.AddTicks(-(local.Ticks % TimeSpan.TicksPerMinute)),
            Grain.Hour => local.AddTicks(-(local.Ticks % TimeSpan.TicksPerHour)),
            _ => new DateTimeOffset(local.Date, zone.GetUtcOffset(local.Date)),
        };
    }
}
