using System.Text.Unicode;
using GiftChat.Web.Assets;
using GiftChat.Web.Chat;
using GiftChat.Web.Rendering;
using Microsoft.Extensions.WebEncoders;

namespace GiftChat.Web.Pages;

internal static class PageRoutes
{
    public static void AddPages(this WebApplicationBuilder builder)
    {
        builder.Services.AddRazorPages(pages => pages.Conventions.AddPageRoute("/Chat/Index", ""));
        builder.Services.AddChat();
        Compression.AddTo(builder.Services);
        builder.Services.Configure<WebEncoderOptions>(encoding => encoding.TextEncoderSettings = new(UnicodeRanges.All));
        builder.Services.AddAntiforgery(antiforgery =>
        {
            antiforgery.Cookie.Name = "giftchat-form";
            antiforgery.Cookie.SameSite = SameSiteMode.Lax;
            antiforgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
            antiforgery.SuppressXFrameOptionsHeader = true;
        });
    }

    public static void MapPages(this WebApplication app)
    {
        app.MapAssets();
        app.MapRazorPages();
        app.MapChat();

        // Not sooner: until then both cores are busy with the catalogue.
        app.Lifetime.ApplicationStarted.Register(() => Task.Run(AssetRoutes.Prepare));
    }
}
