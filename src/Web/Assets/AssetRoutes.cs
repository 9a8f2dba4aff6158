using System.Collections.Frozen;
using NUglify;

namespace GiftChat.Web.Assets;

/// <summary>Serves wwwroot from inside the assembly, under addresses that change with the content and so may be cached for ever.</summary>
internal static class AssetRoutes
{
    private const string Root = "wwwroot/";

    private static readonly FrozenDictionary<string, string> Sources = typeof(Asset).Assembly.GetManifestResourceNames()
        .ToFrozenDictionary(resource => resource.Replace('\\', '/')[Root.Length..], Read);

    private static readonly FrozenDictionary<string, Asset> ByName = Sources
        .Select(file => new Asset(file.Key, file.Value, source => Minify(file.Key, source)))
        .Append(new Asset("htmx.js", $"{Sources["lib/htmx/dist/htmx.min.js"]};\n{Sources["lib/htmx-ext-sse/dist/sse.min.js"]}", source => source))
        .Append(new Asset("chat.js", $"(function () {{'use strict';\n{Joined("script/")}\nstart();}})();", source => Minify("chat.js", source)))
        .ToFrozenDictionary(asset => asset.Name);

    public static Asset? Find(string name) => ByName.GetValueOrDefault(name);

    public static string AssetUrl(this HttpContext http, string name) => $"{http.Request.PathBase}/assets/{name}?v={Find(name)?.Fingerprint}";

    public static void MapAssets(this WebApplication app) => app.MapGet("/assets/{**name}", (HttpContext http, string? name, string? v) =>
    {
        if (Find(name ?? "") is not { } asset)
        {
            return Results.NotFound();
        }

        var accepted = http.Request.GetTypedHeaders().AcceptEncoding.Where(coding => coding.Quality is null or > 0).Select(coding => coding.Value.Value).ToList();
        var encoding = accepted.Contains("br") ? "br" : accepted.Find(coding => coding == "gzip");
        http.Response.Headers.ContentEncoding = encoding;
        if (asset.IsScript)
        {
            // A page's policy governs its scripts, and their own would only be bytes.
            http.Response.Headers.Remove("Content-Security-Policy");
            http.Response.Headers.Remove("Referrer-Policy");
        }

        http.Response.Headers.Vary = "Accept-Encoding";
        http.Response.Headers.CacheControl = v == asset.Fingerprint ? "public, max-age=31536000, immutable" : "no-cache";
        return Results.Bytes(asset.Bytes(encoding), asset.ContentType);
    });

    /// <summary>Does the minifying and compressing before the first shopper asks for it.</summary>
    public static void Prepare()
    {
        ByName["site.css"].Bytes();
        ByName["chat.js"].Bytes("br");
        ByName["htmx.js"].Bytes("br");
    }

    private static string Joined(string folder) => string.Join('\n', Sources
        .Where(file => file.Key.StartsWith(folder, StringComparison.Ordinal)).OrderBy(file => file.Key, StringComparer.Ordinal).Select(file => file.Value));

    private static string Minify(string name, string source) => Path.GetExtension(name) switch
    {
        ".js" when !name.StartsWith("lib/", StringComparison.Ordinal) && Uglify.Js(source) is { HasErrors: false } script => script.Code,
        ".css" when Uglify.Css(source) is { HasErrors: false } sheet => sheet.Code,
        _ => source,
    };

    private static string Read(string resource)
    {
        using var reader = new StreamReader(typeof(Asset).Assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd();
    }
}
