using Dapper;
using GiftChat.Pipeline;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace GiftChat.UnitTests.Storage;

public abstract class BackupTests(Store kind) : StoreTest(kind)
{
    [Theory]
    [InlineData(Store.Sqlite)]
    [InlineData(Store.Postgres)]
    public async Task A_backup_made_in_mid_turn_is_restored_into_either_kind_of_store_and_served(Store into)
    {
        using var folder = new TempFolder();
        var data = new DataFolder(folder.Path);
        var settings = new StorageSettings { Database = into == Store.Postgres ? await SharedPostgres.NewDatabaseAsync() : null };
        await ServeAsync();
        var ended = await SayAsync(Request("tere, õun 🎁"));
        var running = await StartAsync(Request("hold"));
        await Follow(running.Id).TextAsync();

        await Backups.WriteAsync(App.Service<Database>(), data.PathOf("backup.db"));
        await using var store = settings.Open(data);
        await Backups.RestoreAsync(data.PathOf("backup.db"), store, data, replace: false);

        await using var restored = await Step.ServeAsync(adjust: builder => builder.Services.AddSingleton(store));
        Assert.Equal(StoredJson.Write(await StoredAsync(ended.Id)), StoredJson.Write(await restored.Service<TurnReader>().GetAsync(Visitor, ended.Id)));
        var cut = (await Follow(running.Id, restored).EndAsync()).Answer;
        Assert.Equal((Fault.Interrupted, HeldStep.Partial), (cut.Fault, cut.Text));
        Assert.Equal("p3", (await SayAsync(Request("more"), restored)).Answer.Cards![0].Id);
    }

    [Fact]
    public async Task A_store_in_use_is_overwritten_only_when_asked()
    {
        var store = (await ServeAsync()).Service<Database>();
        var data = new DataFolder(App.DataFolder);
        await SayAsync(Request("before"));
        await Backups.WriteAsync(store, data.PathOf("backup.db"));
        await SayAsync(Request("after"));

        await Assert.ThrowsAsync<ClearException>(() => Backups.RestoreAsync(data.PathOf("backup.db"), store, data, replace: false));
        Assert.Equal(2, await CountAsync("turns"));
        await Backups.RestoreAsync(data.PathOf("backup.db"), store, data, replace: true);
        Assert.Equal(1, await CountAsync("turns"));
    }

    public sealed class OnPostgres() : BackupTests(Store.Postgres);

    public sealed class OnSqlite() : BackupTests(Store.Sqlite)
    {
        [Fact]
        public async Task A_backup_replaces_an_earlier_backup_and_no_other_file()
        {
            using var folder = new TempFolder();
            var store = (await ServeAsync()).Service<Database>();
            var backup = Path.Combine(folder.Path, "backup.db");
            await Backups.WriteAsync(store, backup);
            await Backups.WriteAsync(store, backup);

            foreach (var other in (string[])[folder.Write("shop.csv", "id"), folder.Path, Path.Combine(App.DataFolder, SqliteDatabase.FileName)])
            {
                await Assert.ThrowsAsync<ClearException>(() => Backups.WriteAsync(store, other));
            }

            Assert.Equal(["backup.db", "shop.csv"], Directory.GetFileSystemEntries(folder.Path).Select(Path.GetFileName).Order());
        }

        [Fact]
        public async Task A_backup_from_an_older_version_is_migrated_on_the_way_in()
        {
            var data = new DataFolder((await ServeAsync()).DataFolder);
            await using (var old = new SqliteDatabase(data.PathOf("old.db")))
            {
                await old.MigrateAsync(only: [1, 2]);
                await old.WriteAsync(connection => connection.ExecuteAsync("INSERT INTO settings VALUES ('test', 'old')"));
            }

            await Backups.RestoreAsync(data.PathOf("old.db"), App.Service<Database>(), data, replace: true);

            Assert.Equal(1, await CountAsync("settings WHERE value = 'old'"));
        }
    }
}
