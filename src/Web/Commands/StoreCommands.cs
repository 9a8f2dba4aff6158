using System.CommandLine;
using GiftChat.Pipeline;
using GiftChat.Pipeline.Storage;
using GiftChat.Web.Hosting;

namespace GiftChat.Web.Commands;

/// <summary>The commands that copy a whole store. Each acts on the store that a server with the same settings would use.</summary>
internal static class StoreCommands
{
    private static readonly Argument<string> File = new("FILE") { Description = "The backup, an SQLite file." };
    private static readonly Option<bool> Replace = new("--replace") { Description = "Overwrite a store that is in use." };

    public static Command Backup() => Runs(new("backup", "Write a consistent copy of the store, also while it is served.") { File }, async (parsed, settings) =>
    {
        var file = parsed.GetRequiredValue(File);
        if (!settings.IsPostgres)
        {
            await ExistingAsync(SqliteFile(parsed));
        }

        await using Database store = settings.IsPostgres ? new PostgresDatabase(settings.Database!) : new SqliteDatabase(SqliteFile(parsed));
        await Backups.WriteAsync(store, file);
        return $"Backed up to {file} ({new FileInfo(file).Length / 1024:N0} kB).";
    });

    public static Command Restore() => Runs(new("restore", "Fill the store from a backup.") { File, Replace }, async (parsed, settings) =>
        $"Restored {await CopyAsync(parsed.GetRequiredValue(File), parsed, settings):N0} rows.");

    public static Command Move() => Runs(new("move", "Copy the data folder's SQLite store into PostgreSQL.") { Replace }, async (parsed, settings) =>
        settings.IsPostgres
            ? $"Copied {await CopyAsync(SqliteFile(parsed), parsed, settings):N0} rows into PostgreSQL. The SQLite store is as it was."
            : throw new ClearException("Set GiftChat__Database to the connection string of the PostgreSQL database to move into."));

    private static Command Runs(Command command, Func<ParseResult, StorageSettings, Task<string>> action)
    {
        command.SetAction(async (parsed, _) =>
        {
            // The same builder as the server's, so that the same files and variables name the store.
            var builder = WebApplication.CreateBuilder(["--hostBuilder:reloadConfigOnChange=false"]);
            Console.WriteLine(await action(parsed, builder.AddSettings<StorageSettings>("")));
        });
        return command;
    }

    private static async Task<long> CopyAsync(string file, ParseResult parsed, StorageSettings settings)
    {
        await ExistingAsync(file);
        var data = new DataFolder(parsed.GetRequiredValue(CommandLine.Data));
        await using var store = settings.Open(data);
        await using Peers onSource = new SqlitePeers(data), onTarget = Peers.Of(store, data);
        if (await onSource.AnyAliveAsync() || await onTarget.AnyAliveAsync())
        {
            throw new ClearException("A GiftChat server is using the store. Stop it first, or what shoppers write meanwhile is lost.");
        }

        return await Backups.RestoreAsync(file, store, data, parsed.GetValue(Replace));
    }

    private static string SqliteFile(ParseResult parsed) => Path.Combine(parsed.GetRequiredValue(CommandLine.Data), SqliteDatabase.FileName);

    private static async Task ExistingAsync(string file)
    {
        if (!await Backups.IsStoreAsync(file))
        {
            throw new ClearException($"There is no GiftChat store or backup at {Path.GetFullPath(file)}.");
        }
    }
}
