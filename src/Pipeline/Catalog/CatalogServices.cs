using GiftChat.Pipeline.Catalog.Feeds;
using GiftChat.Pipeline.Catalog.Importing;
using Microsoft.Extensions.DependencyInjection;

namespace GiftChat.Pipeline.Catalog;

internal static class CatalogServices
{
    public static IServiceCollection AddCatalog(this IServiceCollection services) => services
        .AddSingleton<CatalogStore>()
        .AddSingleton<CatalogSetup>()
        .AddSingleton<CatalogImporter>()
        .AddSingleton<ShopStore>()
        .AddSingleton<Shop>()
        .AddSingleton<Uploads>()
        .AddSingleton<FeedImporter>()
        .AddSingleton<FeedSchedule>()
        .AddHostedService<CatalogUpkeep>();
}
