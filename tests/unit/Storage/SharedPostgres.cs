[assembly: AssemblyFixture(typeof(GiftChat.UnitTests.Storage.SharedPostgres))]

namespace GiftChat.UnitTests.Storage;

/// <summary>One cluster for the tests that do not restart it, started when the first of them asks.</summary>
public sealed class SharedPostgres : IAsyncDisposable
{
    private static readonly Lazy<Task<Postgres>> Cluster = new(Postgres.StartAsync);

    public static async Task<string> NewDatabaseAsync()
    {
        Needs.Program("PostgreSQL", Postgres.IsInstalled);
        return await (await Cluster.Value).NewDatabaseAsync();
    }

    public async ValueTask DisposeAsync()
    {
        if (Cluster.IsValueCreated)
        {
            await (await Cluster.Value).DisposeAsync();
        }
    }
}

internal static class Needs
{
    /// <summary>Skips the test where a program is missing, except in CI, where a skip would hide that nothing was tested.</summary>
    public static void Program(string name, bool isInstalled)
    {
        Assert.True(isInstalled || Environment.GetEnvironmentVariable("CI") != "true", $"{name} must be installed in CI.");
        Assert.SkipUnless(isInstalled, $"{name} is not installed.");
    }
}
