using GiftChat.Pipeline.Monitoring;
using GiftChat.Web.Hosting;

namespace GiftChat.Web.Monitoring;

internal static class MonitoringRoutes
{
    public static void AddMonitoring(this WebApplicationBuilder builder)
    {
        builder.AddSettings<AlertSettings>("Alerts");
        builder.AddTelemetry();
        builder.Services.AddTallies().AddSingleton<BeaconEndpoint>();
    }

    public static void MapMonitoring(this WebApplication app)
    {
        app.MapPost("/beacon", (HttpRequest request, BeaconEndpoint beacons) => beacons.ReceiveAsync(request.HttpContext));
        app.MapMethods("/healthz/alerts", [HttpMethods.Get, HttpMethods.Head], AlertHealth);
    }

    // Anyone may ask, so it answers from memory and does not say how many turns there were.
    private static IResult AlertHealth(HttpResponse response, AlertWatch watch, Bookkeeper books)
    {
        var alerts = watch.Current;
        var status = alerts.Any(alert => alert.State == AlertState.Firing) ? "firing" : books.IsBehind ? "unknown" : "ok";
        response.Headers.CacheControl = "no-store";
        return Results.Json(
            new { status, alerts = alerts.Select(each => new { each.Alert.Name, state = each.State.Label(), each.Alert.Limit }) },
            statusCode: status == "ok" ? StatusCodes.Status200OK : StatusCodes.Status503ServiceUnavailable);
    }
}
