using Microsoft.Extensions.DependencyInjection;

namespace GiftChat.Pipeline.Storage;

internal sealed class StorageSettings
{
    /// <summary>A PostgreSQL connection string. Without one, the store is an SQLite file in the data folder.</summary>
    public string? Database { get; set; }

    public bool IsPostgres => !string.IsNullOrWhiteSpace(Database);

    public Database Open(DataFolder data) => IsPostgres ? new PostgresDatabase(Database!) : new SqliteDatabase(data.PrivateFile(SqliteDatabase.FileName));
}

internal static class StorageServices
{
    public static IServiceCollection AddStorage(this IServiceCollection services, string dataFolder, StorageSettings? settings = null) => services
        .AddSingleton(_ => new DataFolder(dataFolder))
        .AddSingleton(provider => (settings ?? new()).Open(provider.GetRequiredService<DataFolder>()))
        .AddSingleton(provider => Peers.Of(provider.GetRequiredService<Database>(), provider.GetRequiredService<DataFolder>()));
}
