namespace GiftChat.Pipeline.Catalog.Importing;

/// <summary>Reads files with the shop's settings, and makes them the live catalogue: all of them, or nothing.</summary>
internal sealed class CatalogImporter(CatalogStore catalogs, ShopStore shop, TimeProvider time)
{
    /// <summary>Recognises the files. Nothing is stored until the reading is passed to <see cref="ImportAsync"/>.</summary>
    public async Task<CatalogReading> ReadAsync(IEnumerable<ImportSource> sources, ImportOptions options)
    {
        var settings = await shop.LoadAsync();
        var currency = options.Append && await catalogs.LiveAsync() is { IsSample: false } live ? live.Currency : settings.Currency ?? options.ShopCurrency;
        return new(sources, options with { ShopCurrency = currency, ShopAddress = options.ShopAddress ?? settings.Address }, time.GetUtcNow());
    }

    /// <param name="fingerprint">Given by a caller that will come back with the same file, and skip it.</param>
    public async Task<CatalogInfo> ImportAsync(
        CatalogReading reading, Action<double>? progress = null, string? fingerprint = null, CancellationToken cancellation = default)
    {
        var products = reading.Products(progress).ToAsyncEnumerable();
        var draft = new CatalogDraft(reading.Currency) { Fingerprint = fingerprint };
        if (reading.Options.Append)
        {
            var live = await catalogs.LiveAsync();
            draft = draft with { MayReplace = current => current?.Version == live?.Version || current is { IsSample: true } };
            if (live is { IsSample: false })
            {
                products = live.Currency == reading.Currency
                    ? products.Concat(catalogs.StreamAsync(live)
                        .Where(product => !reading.Ids.Contains(product.Id)).Select(product => ShopLinks.Apply(product, reading.Options.ShopAddress)))
                    : throw new ClearException($"The catalogue is in {live.Currency}, so prices in {reading.Currency} cannot be added to it.");
            }
        }

        return await catalogs.ReplaceAsync(products, draft, cancellation) ?? throw Overtaken();
    }

    /// <summary>Gives the live catalogue the shop's new address or currency, so that neither waits for the next import.</summary>
    public async Task RelabelAsync(string? address, string? currency)
    {
        if (await catalogs.LiveAsync() is { IsSample: false } live)
        {
            var draft = new CatalogDraft(currency ?? live.Currency) { MayReplace = current => current?.Version == live.Version };
            _ = await catalogs.ReplaceAsync(catalogs.StreamAsync(live).Select(product => ShopLinks.Apply(product, address)), draft) ?? throw Overtaken();
        }
    }

    private static ClearException Overtaken() => new("Another import changed the catalogue in the meantime, so this one was not applied. Try again.");
}
