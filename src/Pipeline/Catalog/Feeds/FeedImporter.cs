using System.Net;
using GiftChat.Pipeline.Catalog.Importing;
using GiftChat.Pipeline.Catalog.Importing.Values;

namespace GiftChat.Pipeline.Catalog.Feeds;

/// <summary>Fetches a feed and imports it. Nobody watches this happen, so a feed that looks wrong leaves the catalogue alone.</summary>
internal sealed class FeedImporter(CatalogImporter importer, CatalogStore catalogs, Shop shop, Uploads uploads, TimeProvider time)
{
    public static readonly TimeSpan DownloadTime = TimeSpan.FromMinutes(10);

    public async Task<FeedResult> RunAsync(FeedSettings feed, bool mayShrink, CancellationToken stopping)
    {
        var download = Guid.Empty;
        try
        {
            download = await DownloadAsync(feed.Address, stopping);
            return await ImportAsync(ImportSource.At(uploads.PathOf(download), "The feed"), feed, mayShrink, stopping);
        }
        catch (Exception error) when (!stopping.IsCancellationRequested && Explain(error) is { } cause)
        {
            return new(FeedOutcome.Failed, cause);
        }
        finally
        {
            uploads.Delete(download);
        }
    }

    private static string? Explain(Exception error) => error switch
    {
        ClearException => error.Message,
        HttpRequestException or IOException or InvalidDataException => $"The feed could not be fetched. {error.Message}",
        OperationCanceledException => $"The feed did not arrive within {DownloadTime.TotalMinutes} minutes.",
        _ => null,
    };

    private async Task<Guid> DownloadAsync(string address, CancellationToken stopping)
    {
        using var deadline = new CancellationTokenSource(DownloadTime, time);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(stopping, deadline.Token);
        using var http = new HttpClient(new SocketsHttpHandler { AutomaticDecompression = DecompressionMethods.All, MaxAutomaticRedirections = 5 });
        http.Timeout = Timeout.InfiniteTimeSpan;
        http.DefaultRequestHeaders.UserAgent.ParseAdd("GiftChat");
        using var response = await http.GetAsync(
            Links.Web(address) ?? throw new ClearException("A feed's address must be http or https."), HttpCompletionOption.ResponseHeadersRead, either.Token);
        return response.StatusCode == HttpStatusCode.OK
            ? await uploads.SaveAsync(await response.Content.ReadAsStreamAsync(either.Token), either.Token)
            : throw new ClearException($"The feed's server answered with status {(int)response.StatusCode}.");
    }

    private async Task<FeedResult> ImportAsync(ImportSource source, FeedSettings feed, bool mayShrink, CancellationToken stopping)
    {
        var live = await catalogs.LiveAsync() is { IsSample: false } own ? own : null;
        var options = ImportOptions.Parse(shop.Settings.Currency, feed.Map) with { ShopCurrency = live?.Currency };
        var rehearsal = await importer.ReadAsync([source], options);
        var fingerprint = rehearsal.Fingerprint();
        if (fingerprint == live?.Fingerprint)
        {
            return new(FeedOutcome.Unchanged, "The feed is the same as the catalogue.");
        }

        var before = live is null || mayShrink ? 0 : await catalogs.StreamAsync(live).CountAsync(product => product.InStock, stopping);
        if (before > 0 && rehearsal.Products().Count(product => product.InStock) is var now && now * 2 < before)
        {
            var warning = $"The feed has {FileReport.Products(now)} in stock, under half of the catalogue's {FileReport.Number(before)}.";
            return new(FeedOutcome.Shrunken, string.Join('\n', rehearsal.Report().Prepend(warning)));
        }

        var reading = await importer.ReadAsync([source], options);
        await importer.ImportAsync(reading, fingerprint: fingerprint, cancellation: stopping);
        return new(FeedOutcome.Imported, string.Join('\n', reading.Report()));
    }
}
