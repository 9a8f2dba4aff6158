using System.Net;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace GiftChat.Testing;

/// <summary>A browser without JavaScript on the admin pages. It follows no redirect by itself.</summary>
internal sealed class Owner : IDisposable
{
    public const string Password = "open sesame";

    public Owner(Uri address, CookieContainer? cookies = null)
    {
        Cookies = cookies ?? new();
        Http = new(new SocketsHttpHandler { CookieContainer = Cookies, UseProxy = false, AllowAutoRedirect = false }) { BaseAddress = address };
    }

    /// <summary>The settings that switch the admin pages on.</summary>
    public static Dictionary<string, string> Settings => new() { ["AdminPassword"] = Password };

    public HttpClient Http { get; }

    public CookieContainer Cookies { get; }

    public static async Task<Owner> SignedInAsync(Uri address)
    {
        var owner = new Owner(address);
        using var response = await owner.SignInAsync(Password);
        return response.StatusCode == HttpStatusCode.Found ? owner : throw new InvalidOperationException($"Signing in gave {response.StatusCode}.");
    }

    public Task<HttpResponseMessage> SignInAsync(string password, string page = "admin/sign-in") => SubmitAsync(page, page, ("password", password));

    public async Task<IHtmlDocument> OpenAsync(string page) => new HtmlParser().ParseDocument(await Http.GetStringAsync(page));

    /// <summary>Opens <paramref name="page"/> for its form token, then posts the fields to <paramref name="action"/>.</summary>
    public async Task<HttpResponseMessage> SubmitAsync(string page, string action, params (string Name, string Value)[] fields)
    {
        const string Token = "__RequestVerificationToken";
        var form = fields.ToDictionary();
        form[Token] = (await OpenAsync(page)).QuerySelector($"[name={Token}]")!.GetAttribute("value")!;
        return await Http.PostAsync(action, new FormUrlEncodedContent(form));
    }

    public void Dispose() => Http.Dispose();
}
