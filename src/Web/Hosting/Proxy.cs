using System.ComponentModel.DataAnnotations;
using System.Net;
using GiftChat.Pipeline;
using Microsoft.AspNetCore.HttpOverrides;
using IPNetwork = System.Net.IPNetwork;

namespace GiftChat.Web.Hosting;

internal sealed class ProxySettings
{
    /// <summary>The path that the public address has before GiftChat's own, such as <c>/gifts</c>.</summary>
    [RegularExpression(@"(/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)*/?", ErrorMessage = "PathBase must be a plain path, such as /gifts.")]
    public string PathBase { get; set; } = "";

    /// <summary>Addresses or networks, between commas, whose forwarded headers are believed. Nobody's by default, as anyone can send them.</summary>
    public string TrustedProxies { get; set; } = "";
}

internal static class Proxy
{
    /// <summary>Makes a request look as it did to the proxy: the shopper's address, the scheme and the path. It comes before all else.</summary>
    public static void UseProxy(this WebApplication app)
    {
        var settings = app.Services.GetRequiredService<ProxySettings>();
        if (settings.TrustedProxies.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries) is { Length: > 0 } proxies)
        {
            app.UseForwardedHeaders(Trusting(proxies));
        }

        if (new PathString(settings.PathBase.TrimEnd('/')) is { HasValue: true } prefix)
        {
            // One proxy passes the prefix on and another strips it. Links and cookies need it either way.
            app.Use((http, next) =>
            {
                http.Request.Path = http.Request.Path.StartsWithSegments(prefix, out var rest) ? rest : http.Request.Path;
                http.Request.PathBase = prefix;
                return next(http);
            });
        }

        app.UseRouting();
    }

    private static ForwardedHeadersOptions Trusting(string[] proxies)
    {
        var options = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto, ForwardLimit = null };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        foreach (var proxy in proxies)
        {
            if (IPNetwork.TryParse(proxy, out var network))
            {
                options.KnownIPNetworks.Add(network);
            }
            else
            {
                options.KnownProxies.Add(IPAddress.TryParse(proxy, out var address) ? address : throw new ClearException(
                    $"The setting GiftChat:TrustedProxies takes addresses and networks, such as 127.0.0.1,10.0.0.0/8. '{proxy}' is neither."));
            }
        }

        return options;
    }
}
