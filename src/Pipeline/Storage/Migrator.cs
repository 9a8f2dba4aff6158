using System.Globalization;
using Dapper;

namespace GiftChat.Pipeline.Storage;

/// <summary>Applies the numbered scripts in Migrations that a store has not had yet, all or none.</summary>
internal static class Migrator
{
    private static readonly Dictionary<long, string> Scripts = EmbeddedFiles.Under("Storage/Migrations").ToDictionary(VersionOf);

    /// <param name="only">The versions of an older store, to make one like it. All versions when null.</param>
    public static async Task MigrateAsync(this Database database, IReadOnlyCollection<long>? only = null)
    {
        await using var alone = await database.LockSetupAsync();
        await database.WriteAsync(async connection =>
        {
            await connection.ExecuteAsync("CREATE TABLE IF NOT EXISTS migrations (version BIGINT PRIMARY KEY)");
            var applied = (await connection.QueryAsync<long>("SELECT version FROM migrations")).ToList();
            if (!applied.Concat(only ?? []).All(Scripts.ContainsKey))
            {
                throw new ClearException("This store was written by a newer GiftChat. Upgrade GiftChat to open it.");
            }

            foreach (var version in (only ?? Scripts.Keys).Except(applied).Order())
            {
                await connection.ExecuteAsync(EmbeddedFiles.ReadText(Scripts[version]), commandTimeout: 0);
                await connection.ExecuteAsync("INSERT INTO migrations (version) VALUES (@version)", new { version });
            }
        });
    }

    private static long VersionOf(string script) => long.Parse(Path.GetFileName(script).Split('-')[0], CultureInfo.InvariantCulture);
}
