using System.Globalization;
using Dapper;

namespace GiftChat.Pipeline.Storage;

/// <summary>Applies the numbered scripts in Migrations that a store has not had yet, all or none.</summary>
internal static class Migrator
{
    public static Task MigrateAsync(this Database database) => database.WriteAsync(async connection =>
    {
        await connection.ExecuteAsync("CREATE TABLE IF NOT EXISTS migrations (version BIGINT PRIMARY KEY)");
        var applied = (await connection.QueryAsync<long>("SELECT version FROM migrations")).ToHashSet();
        var scripts = EmbeddedFiles.Under("Storage/Migrations").ToDictionary(VersionOf);
        if (!applied.IsSubsetOf(scripts.Keys))
        {
            throw new ClearException("This store was written by a newer GiftChat. Upgrade GiftChat to open it.");
        }

        foreach (var (version, script) in scripts.ExceptBy(applied, script => script.Key))
        {
            await connection.ExecuteAsync(EmbeddedFiles.ReadText(script));
            await connection.ExecuteAsync("INSERT INTO migrations (version) VALUES (@version)", new { version });
        }
    });

    private static long VersionOf(string script) => long.Parse(Path.GetFileName(script).Split('-')[0], CultureInfo.InvariantCulture);
}
