using GiftChat.Pipeline.Conversations;

namespace GiftChat.Web.Visitors;

/// <summary>A visitor is a random cookie. Only its hash is stored, so a copy of the store lets nobody in.</summary>
/// <param name="IsNew">The request came without the cookie.</param>
internal sealed record Visitor(string Id, bool IsNew)
{
    public const string Cookie = "giftchat";
}

internal static class VisitorCookies
{
    public static Visitor Visitor(this HttpContext http) => http.Features.Get<Visitor>()!;

    public static void UseVisitors(this WebApplication app) => app.Use((http, next) =>
    {
        var sent = http.Request.Cookies[Visitors.Visitor.Cookie];
        var secret = Ids.IsValid(sent) ? sent! : Ids.New();
        if (secret != sent)
        {
            http.Response.Cookies.Append(Visitors.Visitor.Cookie, secret, http.CookieOptions());
        }

        http.Features.Set(new Visitor(Ids.From(secret), IsNew: secret != sent));
        return next(http);
    });

    public static CookieOptions CookieOptions(this HttpContext http) => new()
    {
        HttpOnly = true,
        Secure = http.Request.IsHttps,
        SameSite = SameSiteMode.Lax,
        Path = http.Request.PathBase.HasValue ? http.Request.PathBase : "/",
        MaxAge = TimeSpan.FromDays(400),
    };
}
