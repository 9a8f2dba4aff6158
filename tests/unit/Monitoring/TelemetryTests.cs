using System.Collections.Concurrent;
using System.Net;
using System.Text;
using GiftChat.Pipeline;
using GiftChat.Pipeline.Conversations;
using GiftChat.Web.Monitoring;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.Configuration;
using OpenTelemetry.Metrics;
using OpenTelemetry.Trace;

namespace GiftChat.UnitTests.Monitoring;

public class TelemetryTests
{
    private readonly ConcurrentQueue<(string Path, string Body)> received = [];

    [Theory]
    [InlineData("http/protobuf", HttpProtocols.Http1)]
    [InlineData("grpc", HttpProtocols.Http2)]
    public async Task Spans_and_metrics_reach_the_endpoint_without_a_shoppers_words(string protocol, HttpProtocols listening)
    {
        await using var receiver = await StartReceiverAsync(listening);
        await using var watched = await Watched.StartAsync(adjust: builder => SendTo(builder, receiver.Urls.Single(), protocol));

        var answer = Watched.Recommending() with { Text = "zanzibar", Unmet = ["zanzibar"], Model = new ModelUse("m", "p") { Fallback = "timeout" } };
        var turn = await watched.TurnAsync(answer, new FormatException("zanzibar"));
        Assert.True(watched.App.Service<TracerProvider>().ForceFlush());
        Assert.True(watched.App.Service<MeterProvider>().ForceFlush());

        Assert.All([turn.Id, turn.ConversationId, "scripted", "giftchat"], text => Assert.Contains(text, Received("trace")));
        Assert.All(
            ["turn.first_content", "turn.duration", "step.duration", "events", "timeouts", "errors", "partial_successes", "model.tokens", "turns.in_flight"],
            metric => Assert.Contains($"giftchat.{metric}", Received("metrics")));
        Assert.DoesNotContain("zanzibar", Received(""));
        Assert.DoesNotContain("products.shown", Received(""));
    }

    [Fact]
    public async Task Without_an_endpoint_there_is_no_exporter()
    {
        await using var watched = await Watched.StartAsync();

        Assert.Throws<InvalidOperationException>(watched.App.Service<TracerProvider>);
        Assert.Throws<InvalidOperationException>(watched.App.Service<MeterProvider>);
    }

    [Fact]
    public void An_endpoint_that_is_no_web_address_stops_the_start() =>
        Assert.Throws<ClearException>(() => SendTo(WebApplication.CreateEmptyBuilder(new()), "localhost:4317", "grpc"));

    private static void SendTo(WebApplicationBuilder builder, string endpoint, string protocol)
    {
        builder.Configuration.AddInMemoryCollection(
            [new("OTEL_EXPORTER_OTLP_ENDPOINT", endpoint), new("OTEL_EXPORTER_OTLP_PROTOCOL", protocol)]);
        builder.AddTelemetry();
    }

    // Protocol Buffers keep strings as they are, so names can be found in the bytes.
    private string Received(string signal) => string.Concat(received.Where(post => post.Path.Contains(signal)).Select(post => post.Body));

    private async Task<WebApplication> StartReceiverAsync(HttpProtocols protocols)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0, port => port.Protocols = protocols));
        var receiver = builder.Build();
        receiver.Run(async http =>
        {
            using var body = new StreamReader(http.Request.Body, Encoding.Latin1);
            received.Enqueue((http.Request.Path, await body.ReadToEndAsync()));
            http.Response.ContentType = http.Request.ContentType;
            http.Response.Headers.GrpcStatus = "0";
        });
        await receiver.StartAsync();
        return receiver;
    }
}
