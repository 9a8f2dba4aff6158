using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Languages;
using GiftChat.Web.Visitors;

namespace GiftChat.Web.Rendering;

/// <summary>The language of a page: the one asked for, else the conversation's, else the visitor's usual one.</summary>
internal static class PageLanguage
{
    private const string Cookie = "giftchat-lang";

    public static Phrases Say(this HttpContext http) => http.Features.Get<Phrases>() ?? Phrases.For(http.AskedLanguage() ?? http.UsualLanguage());

    public static void SpeakIn(this HttpContext http, string language) => http.Features.Set(Phrases.For(language));

    public static string? AskedLanguage(this HttpContext http) => http.Request.Query["lang"].FirstOrDefault(Phrases.Speaks);

    /// <summary>Makes a language that was asked for the visitor's usual one.</summary>
    public static void RememberLanguage(this HttpContext http)
    {
        if (http.AskedLanguage() is { } language && language != http.UsualLanguage() && !http.Response.HasStarted)
        {
            http.Response.Cookies.Append(Cookie, language, http.CookieOptions());
        }
    }

    /// <summary>The address of one of our pages, which will open in this page's language.</summary>
    public static string Link(this HttpContext http, string path) => http.Say().Language is var language && language != http.UsualLanguage()
        ? $"{http.Request.PathBase}{path}{(path.Contains('?') ? '&' : '?')}lang={language}"
        : $"{http.Request.PathBase}{path}";

    private static string UsualLanguage(this HttpContext http) =>
        new[] { http.Request.Cookies[Cookie], http.RequestServices.GetRequiredService<Shop>().Settings.DefaultLanguage }
            .Concat(http.Request.GetTypedHeaders().AcceptLanguage.OrderByDescending(range => range.Quality ?? 1).Select(range => range.Value.Value?.Split('-')[0]))
            .FirstOrDefault(Phrases.Speaks) ?? Phrases.DefaultLanguage;
}
