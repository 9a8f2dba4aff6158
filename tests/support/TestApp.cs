using GiftChat.Web;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace GiftChat.Testing;

/// <summary>The real application inside the test's process, on a free loopback port and a store of its own.</summary>
internal sealed class TestApp(WebApplication app, TempFolder folder) : IAsyncDisposable
{
    public Uri Address { get; } = new(app.Urls.First());

    public string DataFolder => folder.Path;

    /// <param name="settings">Keys below <c>GiftChat</c>, such as <c>Limits:MessageLength</c>. Rate limits and embeddings start switched off.</param>
    /// <param name="catalog">The text of a catalogue file; the sample shop when null.</param>
    public static async Task<TestApp> StartAsync(Dictionary<string, string>? settings = null, string? catalog = null, Action<WebApplicationBuilder>? adjust = null)
    {
        var folder = new TempFolder();
        string[] args =
        [
            "--urls=http://127.0.0.1:0",
            "--GiftChat:Limits:MessagesPerMinute=0",
            "--GiftChat:Search:Embeddings=false",
            "--GiftChat:Timeouts:Shutdown=00:00:00",
            // Each watcher of settings files takes one of the few inotify handles that Linux gives a user.
            "--hostBuilder:reloadConfigOnChange=false",
            .. (settings ?? []).Select(setting => $"--GiftChat:{setting.Key}={setting.Value}"),
        ];
        var app = await Server.StartAsync(args, folder.Path, catalog is null ? null : folder.Write("catalog.csv", catalog), builder =>
        {
            builder.Logging.ClearProviders();
            adjust?.Invoke(builder);
        });
        return new TestApp(app, folder);
    }

    public T Service<T>()
        where T : notnull => app.Services.GetRequiredService<T>();

    public Shopper NewShopper() => new(Address);

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        folder.Dispose();
    }
}
