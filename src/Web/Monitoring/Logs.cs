using GiftChat.Web.Hosting;
using Microsoft.Extensions.Configuration.Memory;
using Microsoft.Extensions.Logging.Console;

namespace GiftChat.Web.Monitoring;

internal static class Logs
{
    /// <summary>JSON lines: a server's on standard output, and a command's warnings on standard error, clear of its results.</summary>
    public static void AddLogs(this IHostApplicationBuilder builder)
    {
        var serves = builder is WebApplicationBuilder;

        // These come first, so the usual Logging settings override each of them.
        builder.Configuration.Sources.Insert(0, new MemoryConfigurationSource
        {
            InitialData = new Dictionary<string, string?>
            {
                ["Logging:LogLevel:Default"] = serves ? "Information" : "Warning",
                ["Logging:LogLevel:Microsoft"] = "Warning",
                ["Logging:LogLevel:System"] = "Warning",
                ["Logging:LogLevel:Microsoft.Hosting.Lifetime"] = serves ? "Information" : "Warning",
                // Its request lines hold whole addresses, and with them ?q= and share tokens.
                ["Logging:LogLevel:Microsoft.AspNetCore.Hosting.Diagnostics"] = "Warning",
                // A failed start is told once, in plain words, by the command line.
                ["Logging:LogLevel:Microsoft.Extensions.Hosting.Internal.Host"] = "Critical",
                ["Logging:Console:FormatterName"] = JsonLines.FormatName,
                ["Logging:Console:LogToStandardErrorThreshold"] = serves ? "None" : "Trace",
                // Whoever reads the log may stall; turns must not.
                ["Logging:Console:QueueFullMode"] = "DropWrite",
            },
        });
        builder.Logging.ClearProviders().AddConfiguration(builder.Configuration.GetSection("Logging")).AddConsole();
        builder.Services.AddSingleton<ConsoleFormatter>(new JsonLines(TimeProvider.System, builder.AddSettings<LogSettings>("Logs")));
    }

    /// <summary>The one line for a person, on standard error so that standard output stays JSON.</summary>
    public static Task SayWhereAsync(this WebApplication app) =>
        Console.Error.WriteLineAsync($"GiftChat is ready. Open {string.Join(" or ", app.Urls.Select(ForBrowser))} (Ctrl+C stops it).");

    private static string ForBrowser(string url) => url.Replace("//0.0.0.0:", "//localhost:").Replace("//[::]:", "//localhost:");
}

internal sealed class LogSettings
{
    /// <summary>Log the message of every exception, though one may quote a shopper or a model provider.</summary>
    public bool AllErrorMessages { get; set; }
}
