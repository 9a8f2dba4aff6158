using GiftChat.Pipeline.Catalog.Importing;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Catalog;

/// <summary>Gives a starting server its settings and its catalogue: the file it was told to serve or, in an empty store, the sample shop.</summary>
internal sealed partial class CatalogSetup(CatalogStore catalogs, CatalogImporter importer, ShopStore shop, TimeProvider time, ILogger<CatalogSetup> log)
{
    public static readonly ImportSource Sample = new("the sample shop", () => EmbeddedFiles.Open("samples/shop.csv"));

    public async Task EnsureAsync(string? catalogFile)
    {
        await shop.LoadAsync();
        var live = await catalogs.LiveAsync();
        if (catalogFile is not null)
        {
            await ImportIfChangedAsync(ImportSource.At(catalogFile), live);
        }
        else if (live is null)
        {
            // An import that ends first wins: the sample never replaces a shop's own products.
            var reading = new CatalogReading([Sample], new() { IsSample = true }, time.GetUtcNow());
            await catalogs.ReplaceAsync(
                reading.Products().ToAsyncEnumerable(), new(reading.Currency, IsSample: true) { MayReplace = current => current is null });
        }
    }

    private async Task ImportIfChangedAsync(ImportSource source, CatalogInfo? live)
    {
        var reading = await importer.ReadAsync([source], new());
        var fingerprint = reading.Fingerprint();
        if (live?.Fingerprint != fingerprint)
        {
            await importer.ImportAsync(reading, fingerprint: fingerprint);
            var report = string.Join('\n', reading.Report());
            LogImported(report);
        }
    }

    [LoggerMessage(EventName = "catalog_imported", Level = LogLevel.Information, Message = "Imported {Report}")]
    private partial void LogImported(string report);
}
