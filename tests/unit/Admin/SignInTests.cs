using System.Net;
using GiftChat.Web.Admin;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Time.Testing;

namespace GiftChat.UnitTests.Admin;

public class SignInTests
{
    [Fact]
    public async Task Without_a_password_no_admin_page_exists()
    {
        await using var app = await TestApp.StartAsync(new() { ["AdminPassword"] = " " });
        using var owner = new Owner(app.Address);

        Assert.Empty(AdminRoutesOf(app));
        Assert.Equal(HttpStatusCode.NotFound, (await owner.Http.GetAsync("admin")).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await owner.Http.GetAsync("admin/sign-in")).StatusCode);
    }

    [Fact]
    public async Task Every_admin_page_is_shut_until_sign_in_and_again_after_sign_out()
    {
        await using var app = await TestApp.StartAsync(Owner.Settings);
        using var owner = new Owner(app.Address);
        var routes = AdminRoutesOf(app).Where(route => route != "admin/sign-in").ToList();
        Assert.Contains("admin", routes);

        async Task AssertShutAsync()
        {
            foreach (var route in routes)
            {
                Assert.StartsWith("/admin/sign-in", $"{(await owner.Http.GetAsync(route)).Headers.Location}");
                Assert.StartsWith("/admin/sign-in", $"{(await owner.Http.PostAsync(route, null)).Headers.Location}");
            }
        }

        await AssertShutAsync();
        Assert.Equal(HttpStatusCode.Forbidden, (await owner.SignInAsync(Owner.Password + "!")).StatusCode);
        await AssertShutAsync();

        var signedIn = await owner.SignInAsync(Owner.Password);
        Assert.Contains("httponly", signedIn.Headers.GetValues("Set-Cookie").Single());
        var dashboard = await owner.Http.GetAsync("admin");
        Assert.Equal(HttpStatusCode.OK, dashboard.StatusCode);
        Assert.True(dashboard.Headers.CacheControl!.NoStore);

        await owner.SubmitAsync("admin", "admin/sign-out");
        await AssertShutAsync();
    }

    [Fact]
    public async Task Signing_in_leads_back_to_the_page_that_was_wanted_and_never_to_another_site()
    {
        await using var app = await TestApp.StartAsync(Owner.Settings);
        using var owner = new Owner(app.Address);
        var signIn = $"{(await owner.Http.GetAsync("admin?period=30d")).Headers.Location}";
        Assert.Equal("/admin?period=30d", $"{(await owner.SignInAsync(Owner.Password, signIn)).Headers.Location}");

        foreach (var elsewhere in new[] { "//shop.example/", "https://shop.example/", "/\\shop.example", "/õ" })
        {
            using var other = new Owner(app.Address);
            var response = await other.SignInAsync(Owner.Password, $"admin/sign-in?then={Uri.EscapeDataString(elsewhere)}");
            Assert.Equal("/admin", $"{response.Headers.Location}");
        }
    }

    [Fact]
    public async Task Under_a_path_prefix_every_link_and_the_cookie_keep_to_it()
    {
        await using var app = await TestApp.StartAsync(new(Owner.Settings) { ["PathBase"] = "/gifts" });
        using var owner = new Owner(new Uri(app.Address, "gifts/"));
        var signIn = $"{(await owner.Http.GetAsync("admin")).Headers.Location}";

        Assert.StartsWith("/gifts/admin/sign-in", signIn);
        Assert.Equal("/gifts/admin", $"{(await owner.SignInAsync(Owner.Password, signIn)).Headers.Location}");
        Assert.Equal("/gifts", owner.Cookies.GetAllCookies()[AdminCookie.Name]!.Path);
        var links = (await owner.OpenAsync("admin")).QuerySelectorAll("[href], [action]");
        Assert.All(links, link => Assert.Matches("^(/gifts/|#)", link.GetAttribute("href") ?? link.GetAttribute("action")));
    }

    [Fact]
    public async Task After_five_wrong_passwords_even_the_right_one_must_wait()
    {
        await using var app = await TestApp.StartAsync(Owner.Settings);
        using var owner = new Owner(app.Address);
        for (var tries = 0; tries < PasswordCheck.WrongTriesPerMinute; tries++)
        {
            Assert.Equal(HttpStatusCode.Forbidden, (await owner.SignInAsync("wrong")).StatusCode);
        }

        var refused = await owner.SignInAsync(Owner.Password);

        Assert.Equal(HttpStatusCode.TooManyRequests, refused.StatusCode);
        Assert.Contains("Wait a minute", await refused.Content.ReadAsStringAsync());
        Assert.Null(owner.Cookies.GetAllCookies()[AdminCookie.Name]);
    }

    [Fact]
    public void A_cookie_ends_with_its_password_and_with_its_time()
    {
        var (keys, time) = (new EphemeralDataProtectionProvider(), new FakeTimeProvider());
        AdminCookie With(string? password) => new(keys, new AdminSettings { AdminPassword = password }, time);
        var signIn = new DefaultHttpContext();
        With("first").Issue(signIn);
        var later = Sending(signIn.Response.Headers.SetCookie.ToString().Split(';')[0]);

        Assert.True(With("first").IsValid(later));
        Assert.False(With("second").IsValid(later));
        Assert.False(With(null).IsValid(later));
        Assert.False(With("first").IsValid(Sending($"{AdminCookie.Name}=not*base64")));
        time.Advance(AdminCookie.Lifetime);
        Assert.False(With("first").IsValid(later));
    }

    private static DefaultHttpContext Sending(string cookie) => new() { Request = { Headers = { Cookie = cookie } } };

    private static List<string> AdminRoutesOf(TestApp app) =>
    [
        .. app.Service<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .Where(endpoint => endpoint.Metadata.GetMetadata<PageActionDescriptor>()?.ViewEnginePath.StartsWith("/Admin/", StringComparison.Ordinal) == true
                || endpoint.RoutePattern.RawText?.TrimStart('/').StartsWith("admin", StringComparison.OrdinalIgnoreCase) == true)
            .Select(endpoint => endpoint.RoutePattern.RawText!.TrimStart('/')),
    ];
}
