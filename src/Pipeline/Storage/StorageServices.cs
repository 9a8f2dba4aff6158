using Microsoft.Extensions.DependencyInjection;

namespace GiftChat.Pipeline.Storage;

internal static class StorageServices
{
    public static IServiceCollection AddStorage(this IServiceCollection services, string dataFolder) => services
        .AddSingleton(_ => new DataFolder(dataFolder))
        .AddSingleton<Database>(provider => new SqliteDatabase(provider.GetRequiredService<DataFolder>().PathOf("giftchat.db")));
}
