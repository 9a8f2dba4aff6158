using Dapper;
using GiftChat.Pipeline.Storage;

namespace GiftChat.Pipeline.Catalog;

/// <summary>Records kept as JSON in the settings table, one to a row.</summary>
internal static class SettingRows
{
    private const string Unset = "{}";

    public static async Task<string> ReadSettingAsync(this Database database, string name) => await database.ReadAsync(connection =>
        connection.ExecuteScalarAsync<string>("SELECT value FROM settings WHERE name = @name", new { name })) ?? Unset;

    /// <summary>Changes a record while no other server can, and returns it as it was before.</summary>
    public static Task<T> ChangeSettingAsync<T>(this Database database, string name, Func<T, T> change) => database.WriteAsync(async connection =>
    {
        var before = StoredJson.Read<T>((await connection.ExecuteScalarAsync<string>(
            "INSERT INTO settings (name, value) VALUES (@name, @Unset) ON CONFLICT (name) DO UPDATE SET value = settings.value RETURNING value",
            new { name, Unset }))!);
        await connection.ExecuteAsync("UPDATE settings SET value = @json WHERE name = @name", new { name, json = StoredJson.Write(change(before)) });
        return before;
    });
}
