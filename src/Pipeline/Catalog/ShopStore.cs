using Dapper;
using GiftChat.Pipeline.Storage;

namespace GiftChat.Pipeline.Catalog;

/// <summary>Keeps the shop's settings in the store, and <see cref="Shop"/> in step with them.</summary>
internal sealed class ShopStore(Database database, Shop shop)
{
    private string? loaded;

    public async Task<ShopSettings> LoadAsync()
    {
        var json = await database.ReadAsync(connection => connection.ExecuteScalarAsync<string>("SELECT value FROM settings WHERE name = 'shop'"));

        // While nothing changes, the settings stay the same object, so pages can cache by it.
        if (json is not null && json != loaded)
        {
            (shop.Settings, loaded) = (StoredJson.Read<ShopSettings>(json), json);
        }

        return shop.Settings;
    }

    public async Task SaveAsync(ShopSettings settings)
    {
        await database.WriteAsync(connection => connection.ExecuteAsync(
            "INSERT INTO settings (name, value) VALUES ('shop', @json) ON CONFLICT (name) DO UPDATE SET value = @json", new { json = StoredJson.Write(settings) }));
        await LoadAsync();
    }
}
