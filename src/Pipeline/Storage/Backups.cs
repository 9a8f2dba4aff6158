using System.Data;
using Dapper;
using Microsoft.Data.Sqlite;

namespace GiftChat.Pipeline.Storage;

/// <summary>A backup is one SQLite file, whichever kind of store it came from, and it can be restored into either kind.</summary>
internal static class Backups
{
    /// <summary>Writes the store as it stood at one moment. The file appears whole or not at all.</summary>
    public static async Task WriteAsync(Database store, string file)
    {
        file = Path.GetFullPath(file);
        CheckDestination(file);
        using var draft = new Draft(Path.GetDirectoryName(file)!);
        await (store is SqliteDatabase ? SnapshotAsync(store, draft.File) : ExportAsync(store, draft.File));
        using (var written = File.OpenWrite(draft.File))
        {
            written.Flush(flushToDisk: true);
        }

        File.Move(draft.File, file, overwrite: true);
    }

    /// <summary>Fills the store from a backup or another SQLite store, all or nothing, and returns the number of rows.</summary>
    /// <param name="replace">Whether a store that is in use may be overwritten.</param>
    public static async Task<long> RestoreAsync(string file, Database store, DataFolder scratch, bool replace)
    {
        // An older backup needs migrating, and that is done to a copy.
        using var draft = new Draft(scratch.Root);
        await using (var original = new SqliteDatabase(file))
        {
            await SnapshotAsync(original, draft.File);
        }

        await using var source = new SqliteDatabase(draft.File);
        await source.MigrateAsync();
        await store.MigrateAsync();
        var tables = await source.TablesAsync();
        return await source.ReadAsync(from => store.WriteAsync(async to => replace || !await IsInUseAsync(to)
            ? await TableCopy.ReplaceAsync(tables, from, to)
            : throw new ClearException("The store already holds conversations or a catalogue. Add --replace to overwrite them.")));
    }

    public static async Task<bool> IsStoreAsync(string file)
    {
        try
        {
            await using var connection = new SqliteConnection(
                new SqliteConnectionStringBuilder { DataSource = file, Mode = SqliteOpenMode.ReadWrite, Pooling = false }.ToString());
            return await connection.ExecuteScalarAsync<long>("SELECT COUNT(*) FROM sqlite_schema WHERE name IN ('migrations', 'turns')") == 2;
        }
        catch (SqliteException error) when (error.SqliteErrorCode is SQLitePCL.raw.SQLITE_CANTOPEN or SQLitePCL.raw.SQLITE_NOTADB)
        {
            return false;
        }
    }

    private static void CheckDestination(string file)
    {
        if (Directory.Exists(file) || !Directory.Exists(Path.GetDirectoryName(file)))
        {
            throw new ClearException($"Cannot write {file}: name a file in a folder that exists.");
        }

        if (File.Exists(file) && new FileInfo(file).Length > 0 && !IsBackup(file))
        {
            throw new ClearException($"{file} exists and is not an earlier backup. Choose another name.");
        }
    }

    /// <summary>The two bytes after the page size are 1 in a backup, and 2 in a store, which keeps a write-ahead log.</summary>
    private static bool IsBackup(string file)
    {
        using var stream = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        Span<byte> header = stackalloc byte[20];
        stream.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        return header.StartsWith("SQLite format 3\0"u8) && header[18..] is [1, 1];
    }

    private static Task<int> SnapshotAsync(Database sqlite, string file) =>
        sqlite.ReadAsync(connection => connection.ExecuteAsync("VACUUM INTO @file", new { file }));

    private static async Task ExportAsync(Database postgres, string file)
    {
        using var draft = new Draft(Path.GetDirectoryName(file)!);
        await using var copy = new SqliteDatabase(draft.File);
        await postgres.ReadAsync(async from =>
        {
            await using var oneMoment = await from.BeginTransactionAsync(IsolationLevel.RepeatableRead);
            if (await from.ExecuteScalarAsync<bool>("SELECT to_regclass('migrations') IS NULL"))
            {
                throw new ClearException("The PostgreSQL database holds no GiftChat store.");
            }

            await copy.MigrateAsync(only: [.. await from.QueryAsync<long>("SELECT version FROM migrations")]);
            var tables = await copy.TablesAsync();
            return await copy.WriteAsync(to => TableCopy.ReplaceAsync(tables, from, to));
        });
        await SnapshotAsync(copy, file);
    }

    /// <summary>A store that a server has merely started on holds the sample shop, which is no loss.</summary>
    private static Task<bool> IsInUseAsync(IDbConnection store) => store.ExecuteScalarAsync<bool>(
        "SELECT EXISTS (SELECT 1 FROM conversations) OR EXISTS (SELECT 1 FROM saved_products) OR EXISTS (SELECT 1 FROM catalogs WHERE is_sample = 0)");

    /// <summary>An empty private file in a folder of its own, which takes SQLite's side files away with it.</summary>
    private sealed class Draft(string parent) : IDisposable
    {
        public string File { get; } = new DataFolder(Path.Combine(parent, $".giftchat-{Guid.NewGuid():N}")).PrivateFile("draft.db");

        public void Dispose() => Directory.Delete(Path.GetDirectoryName(File)!, recursive: true);
    }
}
