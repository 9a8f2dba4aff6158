using Dapper;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Storage;
using GiftChat.Web.Commands;

namespace GiftChat.UnitTests.Catalog;

public sealed class ImportCommandTests : IDisposable
{
    private const string Shop = "id,name,price,stock,category\n1,Õun & pirn,4.50,3,Food > Fruit\n2,Cup,4,0,\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_dry_run_prints_what_is_in_stock_and_touches_no_data_folder()
    {
        var data = Path.Combine(folder.Path, "data");
        var workbook = Path.Combine(folder.Path, "jugs.xlsx");
        await File.WriteAllBytesAsync(workbook, Imported.Workbook(("Jugs", [["id", "name", "hind"], [3.0, "Jug", 9.0]])));

        var (exit, output, errors) = await GiftChatProcess.RunAsync(["import", workbook, folder.Write("a.csv", Shop), "--dry-run", "--json", "--data", data]);

        Assert.Equal(0, exit);
        Assert.Equal(
            """
            {"id":"3","name":"Jug","price":9,"currency":"EUR","category":""}
            {"id":"1","name":"Õun & pirn","price":4.50,"currency":"EUR","category":"Food > Fruit"}

            """, output);
        Assert.Contains("1 more out of stock, so not recommended: row 3", errors);
        Assert.False(Directory.Exists(data));
    }

    [Fact]
    public async Task A_running_server_takes_up_a_good_import_and_survives_a_bad_one()
    {
        await using var app = await TestApp.StartAsync();

        var good = await GiftChatProcess.RunAsync(["import", folder.Write("a.csv", Shop), "--data", app.DataFolder, "--shop-address", "shop.example/p/{id}"]);
        var bad = await GiftChatProcess.RunAsync(["import", folder.Write("b.csv", "name,price\nMug,soon\n"), "--data", app.DataFolder]);

        Assert.Equal((0, ""), (good.ExitCode, good.Errors));
        Assert.Equal(1, bad.ExitCode);
        Assert.EndsWith("b.csv: The file holds no products.\n  1 left out, the price is not an amount: row 2 (\"soon\")\n", bad.Errors);
        await Eventually.TrueAsync(() => app.Service<SearchIndexer>().Current.Find("1")?.Url == "https://shop.example/p/1");
        await Eventually.TrueAsync(() => app.Service<Shop>().Settings.Address == "https://shop.example/p/{id}");
    }

    [Fact]
    public async Task An_import_that_is_killed_leaves_the_old_catalogue_whole()
    {
        await using var app = await TestApp.StartAsync(catalog: Shop);
        var file = folder.Write("big.csv", "name,price\n" + string.Concat(Enumerable.Range(1, 1_000_000).Select(number => $"Kite {number},5\n")));

        using (new GiftChatProcess(["import", file, "--data", app.DataFolder]))
        {
            await Eventually.TrueAsync(() => app.Service<Database>().ReadAsync(store => store.ExecuteScalarAsync<bool>("SELECT COUNT(*) > 2 FROM catalog_pages")));
        }

        var catalogs = app.Service<CatalogStore>();
        Assert.Equal(["1", "2"], (await catalogs.ProductsAsync((await catalogs.LiveAsync())!))!.Select(product => product.Id));
    }

    [Fact]
    public async Task The_file_that_a_server_starts_with_is_imported_again_only_when_it_has_changed()
    {
        await using var app = await TestApp.StartAsync(catalog: Shop);
        var before = await app.Service<CatalogStore>().LiveAsync();

        await app.Service<CatalogSetup>().EnsureAsync(folder.Write("same.csv", Shop));
        Assert.Equal(before, await app.Service<CatalogStore>().LiveAsync());

        await app.Service<CatalogSetup>().EnsureAsync(folder.Write("same.csv", Shop + "3,Jug,9,1,\n"));
        Assert.Equal(3, (await app.Service<CatalogStore>().LiveAsync())!.ProductCount);
    }

    [Fact]
    public void The_progress_bar_redraws_one_line_and_clears_it()
    {
        var terminal = new StringWriter();

        using (var bar = new ProgressBar("Reading", terminal))
        {
            bar.Show(1);
            bar.Show(1);
        }

        var line = $"Reading [{new string('#', 30)}] 100%";
        Assert.Equal($"\r{line}\r{new string(' ', line.Length)}\r", terminal.ToString());
    }
}
