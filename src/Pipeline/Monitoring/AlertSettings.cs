using System.ComponentModel.DataAnnotations;

namespace GiftChat.Pipeline.Monitoring;

internal sealed class AlertSettings
{
    /// <summary>How far back an alert looks.</summary>
    [Range(typeof(TimeSpan), "00:01:00", "1.00:00:00")]
    public TimeSpan Window { get; set; } = TimeSpan.FromHours(1);

    /// <summary>With fewer turns in the window no alert fires: one failure in three turns says little.</summary>
    [Range(1, 1_000_000)]
    public int MinimumSample { get; set; } = 20;
}
