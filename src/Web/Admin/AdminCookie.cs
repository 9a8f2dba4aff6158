using System.Globalization;
using System.Security.Cryptography;
using GiftChat.Web.Visitors;
using Microsoft.AspNetCore.DataProtection;

namespace GiftChat.Web.Admin;

/// <summary>
/// Proof of a sign-in: its end time, sealed with a key that the password is part of, so a new password voids every cookie.
/// It sets no <c>HttpContext.User</c>, which would spoil the form tokens of chat pages opened before signing in or out.
/// </summary>
internal sealed class AdminCookie(IDataProtectionProvider keys, AdminSettings settings, TimeProvider time)
{
    public const string Name = "giftchat-admin";

    public static readonly TimeSpan Lifetime = TimeSpan.FromHours(12);

    private readonly IDataProtector seal = keys.CreateProtector(nameof(AdminCookie), Convert.ToHexString(PasswordCheck.Hash(settings.AdminPassword)));

    public static void Remove(HttpContext http) => http.Response.Cookies.Delete(Name, Options(http));

    public void Issue(HttpContext http) =>
        http.Response.Cookies.Append(Name, seal.Protect($"{(time.GetUtcNow() + Lifetime).ToUnixTimeSeconds()}"), Options(http));

    public bool IsValid(HttpContext http)
    {
        if (!settings.IsOn || http.Request.Cookies[Name] is not { } sent)
        {
            return false;
        }

        try
        {
            return time.GetUtcNow().ToUnixTimeSeconds() < long.Parse(seal.Unprotect(sent), CultureInfo.InvariantCulture);
        }
        catch (CryptographicException)
        {
            return false;
        }
    }

    private static CookieOptions Options(HttpContext http) => new(http.CookieOptions()) { MaxAge = null };
}
