using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Turns;
using GiftChat.Web.Admin;
using GiftChat.Web.Api;
using GiftChat.Web.Hosting;
using GiftChat.Web.Monitoring;
using GiftChat.Web.Pages;
using GiftChat.Web.Rendering;
using GiftChat.Web.Visitors;

namespace GiftChat.Web;

/// <summary>The web application, as a table of contents.</summary>
internal static class Server
{
    /// <param name="adjust">Lets a test put in its own clock or log.</param>
    public static async Task<WebApplication> StartAsync(string[] args, string dataFolder, string? catalogFile, Action<WebApplicationBuilder>? adjust = null)
    {
        _ = WarmUp.Begin();
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { Args = args, ApplicationName = typeof(Server).Assembly.GetName().Name });
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);
        builder.AddCore(dataFolder);
        builder.AddSettings<Timeouts>("Timeouts");
        builder.AddLimits();
        builder.AddOperations();
        builder.Services.AddTurns();
        builder.AddMonitoring();
        builder.AddAdmin();
        builder.AddApi();
        builder.AddPages();
        adjust?.Invoke(builder);

        var app = builder.Build();
        app.UseProxy();
        app.UseSecurityHeaders();
        app.UseVisitors();
        app.UseResponseCompression();
        app.UseProblems();
        app.UseLimits();
        app.MapApi();
        app.MapPages();
        app.MapMonitoring();
        app.MapHealth();

        await app.PrepareStoreAsync(catalogFile);
        await app.Services.GetRequiredService<SearchIndexer>().RefreshAsync();
        await app.StartAsync();
        return app;
    }
}
