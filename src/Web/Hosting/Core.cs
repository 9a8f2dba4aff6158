using GiftChat.Pipeline.Answering.Model;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Storage;
using GiftChat.Web.Monitoring;

namespace GiftChat.Web.Hosting;

internal static class Core
{
    /// <summary>What every command needs, whether it serves or not.</summary>
    public static void AddCore(this IHostApplicationBuilder builder, string dataFolder)
    {
        builder.AddLogs();
        builder.Services.AddSingleton(TimeProvider.System);
        builder.Services.AddStorage(dataFolder, builder.AddSettings<StorageSettings>(""));
        builder.Services.AddCatalog();
        builder.Services.AddSearch();
        builder.AddSettings<SearchSettings>("Search");
        builder.Services.AddModel(builder.AddSettings<ModelSettings>("Model"));
    }
}
