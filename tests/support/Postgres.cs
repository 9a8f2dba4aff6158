using System.Diagnostics;
using Dapper;
using Npgsql;

namespace GiftChat.Testing;

/// <summary>A throwaway PostgreSQL cluster on a free loopback port, made from the installed binaries.</summary>
internal sealed class Postgres : IAsyncDisposable
{
    private static readonly string? Binaries = Installed.Find("initdb", Directory.Exists("/usr/lib/postgresql")
        ? Directory.GetDirectories("/usr/lib/postgresql").OrderDescending().Select(version => Path.Combine(version, "bin"))
        : []) is { } initdb ? Path.GetDirectoryName(initdb) : null;

    private readonly string folder = Path.Combine(Path.GetTempPath(), $"giftchat-postgres-{Guid.NewGuid():N}");
    private readonly int port = GiftChatProcess.FreePort();

    public static bool IsInstalled => Binaries is not null;

    public static async Task<Postgres> StartAsync()
    {
        var postgres = new Postgres();
        await postgres.RunAsync("initdb", "--username=giftchat", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync");
        await File.AppendAllTextAsync(
            Path.Combine(postgres.folder, "postgresql.conf"),
            $"port = {postgres.port}\nlisten_addresses = '127.0.0.1'\nunix_socket_directories = ''\nmax_connections = 300\nfsync = off\n");
        await postgres.ResumeAsync();
        return postgres;
    }

    /// <summary>Makes an empty database and returns its connection string.</summary>
    public async Task<string> NewDatabaseAsync()
    {
        var server = $"Host=127.0.0.1;Port={port};Username=giftchat;GSS Encryption Mode=Disable;Timeout=60";
        var name = $"shop_{Guid.NewGuid():N}";
        await using var connection = new NpgsqlConnection($"{server};Database=postgres;Pooling=false");
        await connection.ExecuteAsync($"CREATE DATABASE {name}");
        return $"{server};Database={name}";
    }

    /// <summary>Stops as in a crash.</summary>
    public Task HaltAsync() => RunAsync("pg_ctl", "stop", "--wait", "--mode=immediate");

    public Task ResumeAsync() => RunAsync("pg_ctl", "start", "--wait", "--log", Path.Combine(folder, "server.log"));

    public async ValueTask DisposeAsync()
    {
        if (File.Exists(Path.Combine(folder, "postmaster.pid")))
        {
            await HaltAsync();
        }

        Directory.Delete(folder, recursive: true);
    }

    private async Task RunAsync(string tool, params string[] args)
    {
        // PostgreSQL refuses to run as root.
        var start = new ProcessStartInfo(Path.Combine(Binaries!, tool), [.. args, "--pgdata", folder])
        {
            UserName = Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() ? "postgres" : "",
            WorkingDirectory = Path.GetTempPath(),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        await process.WaitForExitAsync();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{tool} failed: {await process.StandardError.ReadToEndAsync()}");
        }
    }
}
