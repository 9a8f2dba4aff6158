using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Turns;
using GiftChat.Web.Hosting;
using Microsoft.AspNetCore.Http.Features;

namespace GiftChat.Web.Visitors;

/// <summary>The limits on every request.</summary>
internal sealed class RequestLimits(RequestDelegate next, Limits limits, TimeProvider time)
{
    /// <summary>Saving, rating and the like come several to a message.</summary>
    private const int WritesPerMessage = 10;

    private readonly RateLimit writes = new(
        limits.MessagesPerMinute * WritesPerMessage, (long)limits.MessagesPerMinute * WritesPerMessage * limits.VisitorsPerAddress, time);

    public async Task InvokeAsync(HttpContext http)
    {
        var body = http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>();
        try
        {
            if (!HttpMethods.IsGet(http.Request.Method) && !HttpMethods.IsHead(http.Request.Method))
            {
                writes.Take(http.Visitor().Id, http.Client());
            }

            if (http.Request.ContentLength > body.MaxRequestBodySize)
            {
                var refusal = TooLarge(body);
                // Kestrel then discards the body for a few seconds. Cut off at once, a client that is still sending would never see the answer.
                body.MaxRequestBodySize = null;
                throw refusal;
            }

            await next(http);
        }
        catch (BadHttpRequestException error) when (error.StatusCode == StatusCodes.Status413PayloadTooLarge && !http.Response.HasStarted)
        {
            throw TooLarge(body);
        }
    }

    private static RefusedException TooLarge(IHttpMaxRequestBodySizeFeature body) =>
        new(Refusal.TooLarge) { Amount = (int)(body.MaxRequestBodySize / 1024 ?? 0) };
}

internal static class LimitServices
{
    public static void AddLimits(this WebApplicationBuilder builder)
    {
        var limits = builder.AddSettings<Limits>("Limits");
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.Limits.MaxRequestBodySize = limits.BodyKilobytes * 1024L);
    }

    /// <summary>After routing, which applies a page's own <c>RequestSizeLimit</c>, and after the visitor is known.</summary>
    public static void UseLimits(this WebApplication app) => app.UseMiddleware<RequestLimits>();
}
