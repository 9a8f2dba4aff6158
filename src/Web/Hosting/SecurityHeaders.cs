namespace GiftChat.Web.Hosting;

internal static class SecurityHeaders
{
    // Product pictures live on the shop's own hosts; everything else comes from here.
    private const string Policy = "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self' data: https: http:; "
        + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'; style-src 'self'";

    public static void UseSecurityHeaders(this WebApplication app) => app.Use((http, next) =>
    {
        http.Response.Headers.ContentSecurityPolicy = Policy;
        http.Response.Headers.XContentTypeOptions = "nosniff";
        http.Response.Headers["Referrer-Policy"] = "same-origin";
        return next(http);
    });

    /// <summary>Lets the one style element with this SHA-256 hash through.</summary>
    public static void AllowStyle(this HttpResponse response, string hash) => response.Headers.ContentSecurityPolicy = $"{Policy} 'sha256-{hash}'";
}
