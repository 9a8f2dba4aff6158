using GiftChat.Pipeline;
using GiftChat.Pipeline.Monitoring;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace GiftChat.Web.Monitoring;

internal static class Telemetry
{
    private const string Endpoint = "OTEL_EXPORTER_OTLP_ENDPOINT";

    /// <summary>Traces and metrics over OTLP, set up by OpenTelemetry's own variables. With no endpoint, none of it is loaded.</summary>
    public static void AddTelemetry(this WebApplicationBuilder builder)
    {
        if (string.IsNullOrWhiteSpace(builder.Configuration[Endpoint]))
        {
            return;
        }

        // Left to itself, the exporter would pass over a wrong address in silence and send to its default one.
        if (!Uri.TryCreate(builder.Configuration[Endpoint], UriKind.Absolute, out var address) || address.Scheme is not ("http" or "https"))
        {
            throw new ClearException($"{Endpoint} must be an http or https address, such as http://localhost:4317.");
        }

        Export(builder.Services);
    }

    // Requests get no spans, which would carry their addresses. The framework's metrics name only route templates.
    private static void Export(IServiceCollection services) => services.AddOpenTelemetry()
        .ConfigureResource(resource => resource
            .AddService("giftchat", serviceVersion: typeof(Telemetry).Assembly.GetName().Version?.ToString(3))
            .AddEnvironmentVariableDetector())
        .WithTracing(tracing => tracing.AddSource(Recorder.Source).AddOtlpExporter())
        .WithMetrics(metrics => metrics.AddMeter(Recorder.Source, "Microsoft.AspNetCore.Hosting", "System.Runtime").AddOtlpExporter());
}
