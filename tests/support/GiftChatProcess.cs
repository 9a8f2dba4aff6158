using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;
using GiftChat.Web;

namespace GiftChat.Testing;

/// <summary>The real program in a process of its own, for what only a process can show: exit codes, kills and restarts.</summary>
internal sealed class GiftChatProcess : IDisposable
{
    private readonly StringBuilder output = new();
    private readonly StringBuilder errors = new();

    /// <param name="settings">Keys below <c>GiftChat</c>. Rate limits and embeddings start switched off.</param>
    public GiftChatProcess(IEnumerable<string> args, Dictionary<string, string>? settings = null)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Server).Assembly.Location, .. args]) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["GiftChat__Limits__MessagesPerMinute"] = "0";
        start.Environment["GiftChat__Search__Embeddings"] = "false";
        foreach (var (key, value) in settings ?? [])
        {
            start.Environment[$"GiftChat__{key.Replace(":", "__")}"] = value;
        }

        Process = Process.Start(start)!;
        Process.OutputDataReceived += (_, line) => Append(output, line.Data);
        Process.ErrorDataReceived += (_, line) => Append(errors, line.Data);
        Process.BeginOutputReadLine();
        Process.BeginErrorReadLine();
    }

    public Process Process { get; }

    public Uri Address { get; private init; } = null!;

    public string Output => Read(output);

    public string Errors => Read(errors);

    /// <summary>Runs a command to its end.</summary>
    public static async Task<(int ExitCode, string Output, string Errors)> RunAsync(string[] args, Dictionary<string, string>? settings = null)
    {
        using var command = new GiftChatProcess(args, settings);
        await command.Process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(3));
        return (command.Process.ExitCode, command.Output, command.Errors);
    }

    /// <summary>Starts a server and waits until it answers. Give the old address to restart one.</summary>
    public static async Task<GiftChatProcess> ServeAsync(string dataFolder, Dictionary<string, string>? settings = null, Uri? address = null)
    {
        address ??= new Uri($"http://127.0.0.1:{FreePort()}");
        var server = new GiftChatProcess(["serve", "--data", dataFolder, "--urls", address.GetLeftPart(UriPartial.Authority)], settings) { Address = address };
        using var shopper = new Shopper(address);
        try
        {
            await Eventually.TrueAsync(
                () => server.Process.HasExited ? throw new InvalidOperationException(server.Errors + server.Output) : shopper.IsHealthyAsync(),
                TimeSpan.FromMinutes(2));
            return server;
        }
        catch
        {
            server.Dispose();
            throw;
        }
    }

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    /// <summary>Ends the process with no warning, as a power cut would.</summary>
    public void Kill()
    {
        Process.Kill();
        Process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        Process.Dispose();
    }

    private static void Append(StringBuilder text, string? line)
    {
        lock (text)
        {
            text.Append(line is null ? "" : line + "\n");
        }
    }

    private static string Read(StringBuilder text)
    {
        lock (text)
        {
            return text.ToString();
        }
    }
}
