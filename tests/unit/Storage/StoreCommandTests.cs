using Dapper;
using GiftChat.Pipeline.Storage;

namespace GiftChat.UnitTests.Storage;

public sealed class StoreCommandTests() : StoreTest(Store.Sqlite)
{
    [Fact]
    public async Task A_served_store_is_backed_up_then_restored_and_moved_into_PostgreSQL()
    {
        using var folder = new TempFolder();
        var backup = Path.Combine(folder.Path, "backup.db");
        await ServeAsync();
        await SayAsync(Request("remember me"));

        await SucceedsAsync(["backup", backup, "--data", App.DataFolder]);
        await FailsAsync("Stop it first", ["restore", backup, "--replace", "--data", App.DataFolder]);
        await SucceedsAsync(["restore", backup, "--data", folder.Path]);
        var database = await SharedPostgres.NewDatabaseAsync();
        await SucceedsAsync(["move", "--data", folder.Path], new() { ["Database"] = database });

        await using var postgres = new PostgresDatabase(database);
        Assert.Contains("remember me", await postgres.ReadAsync(connection => connection.QuerySingleAsync<string>("SELECT prompt FROM turns")));
    }

    [Fact]
    public async Task What_cannot_be_done_ends_as_one_clear_line()
    {
        using var folder = new TempFolder();
        var catalog = folder.Write("shop.csv", HeldStep.Catalog);
        await ServeAsync();

        await FailsAsync("no GiftChat store", ["backup", Path.Combine(folder.Path, "backup.db"), "--data", Path.Combine(folder.Path, "typo")]);
        await FailsAsync("no GiftChat store", ["restore", catalog, "--data", folder.Path]);
        await WhileLockedAsync(() => FailsAsync("locked", ["import", catalog, "--data", App.DataFolder]));
        Assert.Equal([catalog], Directory.GetFileSystemEntries(folder.Path));
    }

    private static async Task SucceedsAsync(string[] args, Dictionary<string, string>? settings = null)
    {
        var (exitCode, _, errors) = await GiftChatProcess.RunAsync(args, settings);
        Assert.Equal((0, ""), (exitCode, errors));
    }

    private static async Task FailsAsync(string saying, string[] args)
    {
        var (exitCode, _, errors) = await GiftChatProcess.RunAsync(args);
        Assert.Equal(1, exitCode);
        Assert.Contains(saying, Assert.Single(errors.TrimEnd().Split('\n')));
    }
}
