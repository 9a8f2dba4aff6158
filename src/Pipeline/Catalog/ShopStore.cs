using GiftChat.Pipeline.Storage;

namespace GiftChat.Pipeline.Catalog;

/// <summary>Keeps the shop's settings in the store, and <see cref="Shop"/> in step with them.</summary>
internal sealed class ShopStore(Database database, Shop shop) : IDisposable
{
    private const string Row = "shop";

    // A slow read must not put old settings back over newer ones.
    private readonly SemaphoreSlim loading = new(1);
    private string loaded = "{}";

    public async Task<ShopSettings> LoadAsync()
    {
        await loading.WaitAsync();
        try
        {
            // While nothing changes, the settings stay the same object, so pages can cache by it.
            if (await database.ReadSettingAsync(Row) is var json && json != loaded)
            {
                (shop.Settings, loaded) = (StoredJson.Read<ShopSettings>(json), json);
            }

            return shop.Settings;
        }
        finally
        {
            loading.Release();
        }
    }

    public async Task ChangeAsync(Func<ShopSettings, ShopSettings> change)
    {
        await database.ChangeSettingAsync(Row, change);
        await LoadAsync();
    }

    public void Dispose() => loading.Dispose();
}
