using System.Diagnostics;

namespace GiftChat.Testing;

/// <summary>A real nginx on a free loopback port, with files of its own.</summary>
internal sealed class Nginx : IDisposable
{
    private static readonly string? Program = Installed.Find("nginx", ["/usr/sbin"]);

    private readonly TempFolder folder = new();
    private readonly Process process;

    private Nginx(string server)
    {
        var temporary = string.Join(' ', "client_body proxy fastcgi uwsgi scgi".Split(' ').Select(kind => $"{kind}_temp_path {kind};"));
        var config = folder.Write("nginx.conf", $$"""
            daemon off; master_process off; pid nginx.pid; error_log error.log;
            events {}
            http { access_log off; {{temporary}} server { listen {{Address.Authority}}; {{server}} } }
            """);
        process = Process.Start(Program!, ["-p", folder.Path, "-c", config, "-e", "error.log"]);
    }

    public static bool IsInstalled => Program is not null;

    public Uri Address { get; } = new($"http://127.0.0.1:{GiftChatProcess.FreePort()}");

    /// <param name="server">What goes inside the <c>server</c> block.</param>
    public static async Task<Nginx> StartAsync(string server)
    {
        var nginx = new Nginx(server);
        // It writes its process id once it listens.
        await Eventually.TrueAsync(() => nginx.process.HasExited
            ? throw new InvalidOperationException(File.ReadAllText(Path.Combine(nginx.folder.Path, "error.log")))
            : File.Exists(Path.Combine(nginx.folder.Path, "nginx.pid")));
        return nginx;
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
        folder.Dispose();
    }
}
