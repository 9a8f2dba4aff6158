using GiftChat.Web.Admin.Dashboard;
using GiftChat.Web.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace GiftChat.Web.Admin;

internal sealed class AdminSettings
{
    public string? AdminPassword { get; set; }

    public bool IsOn => !string.IsNullOrWhiteSpace(AdminPassword);
}

internal static class AdminRoutes
{
    private const string Folder = "/Admin";
    private const string SignInPage = "/Admin/SignIn";

    /// <summary>Every page in Pages/Admin is behind the sign-in, and with no password set has no route at all.</summary>
    public static void AddAdmin(this WebApplicationBuilder builder)
    {
        var settings = builder.AddSettings<AdminSettings>("");
        builder.Services.AddSingleton<AdminCookie>().AddSingleton<PasswordCheck>().AddSingleton<DashboardSource>();

        // Razor Pages' own set-up throws away conventions that were added before it.
        builder.Services.PostConfigure<RazorPagesOptions>(pages =>
        {
            pages.Conventions.AddFolderApplicationModelConvention(Folder, page => page.Filters.Add(new Door(isOpen: page.ViewEnginePath == SignInPage)));
            if (!settings.IsOn)
            {
                pages.Conventions.AddFolderRouteModelConvention(Folder, page => page.Selectors.Clear());
            }
        });
    }

    /// <summary>True on any page, the shopper's too, for a browser that has signed in.</summary>
    public static bool IsAdmin(this HttpContext http) => http.RequestServices.GetRequiredService<AdminCookie>().IsValid(http);

    // It runs before the form is read, so a stranger's upload is never taken in.
    private sealed class Door(bool isOpen) : IAuthorizationFilter
    {
        public void OnAuthorization(AuthorizationFilterContext context)
        {
            var http = context.HttpContext;
            http.Response.Headers.CacheControl = "no-cache, no-store";
            http.Response.Headers["X-Robots-Tag"] = "noindex";
            if (!isOpen && !http.IsAdmin())
            {
                var wanted = http.Request.PathBase + http.Request.Path + http.Request.QueryString;
                context.Result = new RedirectToPageResult(SignInPage, new { then = HttpMethods.IsGet(http.Request.Method) ? wanted : null });
            }
        }
    }
}
