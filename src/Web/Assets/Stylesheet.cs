using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using GiftChat.Web.Hosting;
using Microsoft.AspNetCore.Html;

namespace GiftChat.Web.Assets;

/// <summary>The shopper's style sheet goes inside the page: on a slow link, fetching it would double the time to the first paint.</summary>
internal static partial class Stylesheet
{
    private static readonly ConcurrentDictionary<(string Accent, bool IsChat), (HtmlString Element, string Hash)> Built = [];

    public static HtmlString InlineStyle(this HttpContext http, string? accent, bool isChat)
    {
        var (element, hash) = Built.GetOrAdd((accent ?? "", isChat), key => Build(key.Accent, key.IsChat));
        http.Response.AllowStyle(hash);
        return element;
    }

    /// <summary>Puts a plain light-theme value before each <c>var()</c>, for browsers that have no custom properties.</summary>
    public static string WithFallbacks(string css)
    {
        var tokens = Token().Matches(css).DistinctBy(token => token.Groups[1].Value).ToDictionary(token => token.Groups[1].Value, token => token.Groups[2].Value);
        return DeclarationWithToken().Replace(css, found => $"{TokenUse().Replace(found.Value, use => tokens[use.Groups[1].Value])};{found.Value}");
    }

    private static (HtmlString, string) Build(string accent, bool isChat)
    {
        static string Read(string name) => Encoding.UTF8.GetString(AssetRoutes.Find(name)!.Bytes());
        var css = Read("site.css") + (isChat ? "" : Read("lists.css"));
        if (Accent.Shades(accent) is var (light, dark))
        {
            var shades = new Queue<string>([light, dark]);
            css = Token().Replace(css, token => token.Groups[1].Value == "--accent" ? $"--accent:{shades.Dequeue()}" : token.Value);
        }

        css = WithFallbacks(css);
        return (new HtmlString($"<style>{css}</style>"), Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(css))));
    }

    [GeneratedRegex(@"(--[\w-]+):\s*([^;}]+)")]
    private static partial Regex Token();

    [GeneratedRegex(@"var\((--[\w-]+)\)")]
    private static partial Regex TokenUse();

    [GeneratedRegex(@"(?<=[;{])[a-z][\w-]*:[^;{}]*var\([^;{}]*")]
    private static partial Regex DeclarationWithToken();
}
