using System.ComponentModel.DataAnnotations;

namespace GiftChat.Pipeline.Turns;

internal sealed class Timeouts
{
    /// <summary>The longest wait for a response to begin.</summary>
    [Range(typeof(TimeSpan), "00:00:00.010", "01:00:00")]
    public TimeSpan Request { get; set; } = TimeSpan.FromSeconds(30);

    /// <summary>The longest silence once it has begun.</summary>
    [Range(typeof(TimeSpan), "00:00:00.010", "01:00:00")]
    public TimeSpan Inactivity { get; set; } = TimeSpan.FromSeconds(45);

    /// <summary>How long a running turn may go on once the server is told to stop.</summary>
    [Range(typeof(TimeSpan), "00:00:00", "00:00:25")]
    public TimeSpan Shutdown { get; set; } = TimeSpan.FromSeconds(5);
}
