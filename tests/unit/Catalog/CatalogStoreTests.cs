using Dapper;
using GiftChat.Pipeline;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Catalog.Importing;
using GiftChat.Pipeline.Storage;
using GiftChat.UnitTests.Storage;
using Microsoft.Extensions.Time.Testing;

namespace GiftChat.UnitTests.Catalog;

public abstract class CatalogStoreTests(Store kind) : IAsyncLifetime
{
    private readonly TempFolder folder = new();
    private readonly FakeTimeProvider time = new(Imported.Today);
    private readonly List<Database> processes = [];
    private StorageSettings settings = null!;

    private CatalogStore Catalogs => field ??= new(NewProcess(), time);

    private CatalogImporter Importer => new(Catalogs, new ShopStore(processes[0], new()), time);

    public async ValueTask InitializeAsync()
    {
        settings = new() { Database = kind == Store.Postgres ? await SharedPostgres.NewDatabaseAsync() : null };
        await NewProcess().MigrateAsync();
        await ImportAsync("id,name,price\n1,Mug,5\n2,Cup,4");
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var process in processes)
        {
            await process.DisposeAsync();
        }

        folder.Dispose();
        GC.SuppressFinalize(this);
    }

    [Fact]
    public async Task A_file_that_turns_bad_after_several_pages_leaves_the_old_catalogue_and_nothing_else()
    {
        var rows = string.Concat(Enumerable.Range(1, 2500).Select(number => $"Kite {number},5\n"));

        await Assert.ThrowsAsync<ClearException>(() => ImportAsync($"name,price\n{rows}\"Drum,5\n"));

        Assert.Equal(["Mug", "Cup"], await NamesAsync());
        Assert.Equal((1, 1), (await CountAsync("catalogs"), await CountAsync("catalog_pages")));
    }

    [Fact]
    public async Task An_import_that_stands_still_is_unseen_then_swept_and_cannot_come_back_half()
    {
        var resume = new TaskCompletionSource();
        var import = new CatalogStore(NewProcess(), time).ReplaceAsync(Products("Kite", 1500, resume.Task), new("EUR"));
        await Eventually.TrueAsync(async () => await CountAsync("catalog_pages") == 2);

        await Catalogs.SweepAsync();
        Assert.Equal(2, await CountAsync("catalog_pages"));
        time.Advance(CatalogStore.AbandonedAfter + TimeSpan.FromSeconds(1));
        await Catalogs.SweepAsync();
        Assert.Equal((1, 1), (await CountAsync("catalogs"), await CountAsync("catalog_pages")));

        resume.SetResult();
        await Assert.ThrowsAsync<ClearException>(() => import);
        Assert.Equal(["Mug", "Cup"], await NamesAsync());
    }

    [Fact]
    public async Task Of_imports_at_once_one_wins_whole()
    {
        var resume = new TaskCompletionSource();
        var imports = "ABCD".Select(name => new CatalogStore(NewProcess(), time).ReplaceAsync(Products($"{name}", 1200, resume.Task), new("EUR"))).ToList();
        await Eventually.TrueAsync(async () => await CountAsync("catalog_pages") == 5);

        resume.SetResult();

        Assert.All(await Task.WhenAll(imports), Assert.NotNull);
        Assert.Equal(1200, Assert.Single((await NamesAsync()).CountBy(name => name)).Value);
        Assert.Equal((1, 2), (await CountAsync("catalogs"), await CountAsync("catalog_pages")));
    }

    [Fact]
    public async Task Appending_adds_and_updates_but_keeps_to_one_currency()
    {
        await ImportAsync("id,name,price\n2,Big cup,6\n3,Jug,9", new() { Append = true });
        var error = await Assert.ThrowsAsync<ClearException>(() => ImportAsync("id,name,price\n4,Pot,$9", new() { Append = true }));

        Assert.Equal(["Big cup", "Jug", "Mug"], await NamesAsync());
        Assert.Equal("The catalogue is in EUR, so prices in USD cannot be added to it.", error.Message);
    }

    [Fact]
    public async Task An_append_never_undoes_an_import_that_overtook_it()
    {
        var reading = await Importer.ReadAsync([Imported.Source("name,price\nJug,9")], new() { Append = true });

        var error = await Assert.ThrowsAsync<ClearException>(
            () => Importer.ImportAsync(reading, progress: _ => Task.Run(() => ImportAsync("name,price\nKite,1")).Wait()));

        Assert.StartsWith("Another import changed the catalogue", error.Message);
        Assert.Equal(["Kite"], await NamesAsync());
    }

    [Fact]
    public async Task Settings_changed_by_two_servers_at_once_both_count()
    {
        ShopStore[] servers = [new(NewProcess(), new()), new(NewProcess(), new())];

        await Task.WhenAll(Enumerable.Range(0, 10).Select(turn => servers[turn % 2].ChangeAsync(shop => shop with { Name = shop.Name + "a" })));

        Assert.Equal(new string('a', 10), (await servers[0].LoadAsync()).Name);
    }

    private static async IAsyncEnumerable<Product> Products(string name, int count, Task beforeTheLast)
    {
        for (var number = 1; number <= count; number++)
        {
            await (number == count ? beforeTheLast : Task.CompletedTask);
            yield return new($"{number}", name, 1);
        }
    }

    private Database NewProcess()
    {
        processes.Add(settings.Open(new DataFolder(folder.Path)));
        return processes[^1];
    }

    private async Task ImportAsync(string table, ImportOptions? options = null) =>
        await Importer.ImportAsync(await Importer.ReadAsync([Imported.Source(table)], options ?? new()));

    private async Task<List<string>> NamesAsync() => [.. (await Catalogs.ProductsAsync((await Catalogs.LiveAsync())!))!.Select(product => product.Name)];

    private Task<int> CountAsync(string table) => processes[0].ReadAsync(connection => connection.ExecuteScalarAsync<int>($"SELECT COUNT(*) FROM {table}"));

    public sealed class OnSqlite() : CatalogStoreTests(Store.Sqlite);

    public sealed class OnPostgres() : CatalogStoreTests(Store.Postgres);
}
