using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Storage;
using GiftChat.Pipeline.Turns;

namespace GiftChat.Web.Hosting;

/// <summary>What a server needs to run unattended.</summary>
internal static class Operations
{
    public static void AddOperations(this WebApplicationBuilder builder)
    {
        builder.AddSettings<ProxySettings>("");
        builder.AddSettings<Retention>("Retention");
        builder.AddCookieKeys();
        builder.Services.AddHostedService<RetentionSweep>();
        builder.Services.AddSingleton<StoreHealth>().AddHostedService(provider => provider.GetRequiredService<StoreHealth>());
    }

    /// <summary>Servers that start together take turns here, so an empty store gets one sample catalogue and one cookie key.</summary>
    public static async Task PrepareStoreAsync(this WebApplication app, string? catalogFile)
    {
        var database = app.Services.GetRequiredService<Database>();
        await database.MigrateAsync();
        await using var alone = await database.LockSetupAsync();
        await app.Services.GetRequiredService<CatalogSetup>().EnsureAsync(catalogFile);
        app.LoadCookieKeys();
    }

    /// <summary>The server listens only once it has a catalogue to search, so the store and a shutdown are all that can be wrong.</summary>
    public static void MapHealth(this WebApplication app) =>
        app.MapMethods("/healthz", [HttpMethods.Get, HttpMethods.Head], async (HttpResponse response, LiveTurns running, StoreHealth store) =>
        {
            var problem = running.IsClosing ? "stopping" : await store.TakesWritesAsync() ? null : "the store takes no writes";
            response.Headers.CacheControl = "no-store";
            return Results.Text(problem ?? "ok", statusCode: problem is null ? StatusCodes.Status200OK : StatusCodes.Status503ServiceUnavailable);
        });
}
