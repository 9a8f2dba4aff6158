using System.Diagnostics.CodeAnalysis;
using System.Text;
using GiftChat.Pipeline.Monitoring;
using GiftChat.Pipeline.Turns;
using GiftChat.Web.Visitors;

namespace GiftChat.Web.Monitoring;

/// <summary>Takes the page's beacons. A browser can say anything, so they feed figures and never an alert.</summary>
internal sealed partial class BeaconEndpoint(Recorder recorder, TurnRunner turns, ILogger<BeaconEndpoint> log)
{
    private const int LargestBody = 512;

    public async Task<IResult> ReceiveAsync(HttpContext http)
    {
        if (IsFromElsewhere(http))
        {
            return Results.StatusCode(StatusCodes.Status403Forbidden);
        }

        if (http.Request.GetTypedHeaders().ContentType?.MediaType.Equals("application/x-www-form-urlencoded", StringComparison.OrdinalIgnoreCase) != true)
        {
            return Results.StatusCode(StatusCodes.Status415UnsupportedMediaType);
        }

        var body = new byte[LargestBody + 1];
        var length = await http.Request.Body.ReadAtLeastAsync(body, body.Length, throwOnEndOfStream: false, http.RequestAborted);
        if (length > LargestBody)
        {
            return Results.StatusCode(StatusCodes.Status413PayloadTooLarge);
        }

        if (Beacon.Parse(Encoding.UTF8.GetString(body, 0, length)) is not { } beacon)
        {
            return Results.BadRequest();
        }

        await RecordAsync(beacon, http.Visitor().Id);
        return Results.NoContent();
    }

    // Browsers send Sec-Fetch-Site only to secure addresses, and old ones not at all. No browser sends our cookie with another site's post.
    private static bool IsFromElsewhere(HttpContext http) => http.Visitor().IsNew || http.Request.Headers switch
    {
        var headers when headers["Sec-Fetch-Site"] is [var site] => site != "same-origin",
        { Origin: [var origin] } => !Uri.TryCreate(origin, UriKind.Absolute, out var from)
            || !from.Authority.Equals(http.Request.Host.Value, StringComparison.OrdinalIgnoreCase),
        _ => false,
    };

    private async Task RecordAsync(Beacon beacon, string visitor)
    {
        Sample(Measure.BrowserFirstContent, beacon.FirstContentMs);
        Sample(Measure.BrowserDuration, beacon.TotalMs);
        Sample(Measure.LowFrameRate, beacon.Fps);
        recorder.Count(Measure.ScriptErrors, amount: beacon.Errors);
        recorder.Count(Measure.NetworkErrors, "browser", beacon.NetworkErrors);
        recorder.Count(Measure.Timeouts, "browser", beacon.Timeouts);
        if (beacon.Errors + beacon.NetworkErrors + beacon.Timeouts > 0)
        {
            var turn = beacon.Turn is null ? null : await turns.FindAsync(visitor, beacon.Turn);
            LogTrouble(turn?.ConversationId, beacon.Turn, beacon.Errors, beacon.NetworkErrors, beacon.Timeouts);
        }
    }

    private void Sample(Measure measure, double? value)
    {
        if (value is { } reported)
        {
            recorder.Sample(measure, reported);
        }
    }

    [LoggerMessage(EventName = "browser_error", Level = LogLevel.Warning, Message = "A browser reported trouble")]
    [SuppressMessage("LoggingGenerator", "SYSLIB1015", Justification = "The values are fields of the JSON line.")]
    private partial void LogTrouble(string? conversationId, string? turnId, int scriptErrors, int networkErrors, int timeouts);
}
