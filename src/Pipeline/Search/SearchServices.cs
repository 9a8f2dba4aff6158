using GiftChat.Pipeline.Search.Meaning;
using Microsoft.Extensions.DependencyInjection;

namespace GiftChat.Pipeline.Search;

internal static class SearchServices
{
    public static IServiceCollection AddSearch(this IServiceCollection services) => services
        .AddSingleton<Embedder>()
        .AddSingleton<SearchIndexer>()
        .AddHostedService<CatalogWatcher>();
}
