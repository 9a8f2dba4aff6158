using GiftChat.EndToEndTests;

[assembly: AssemblyFixture(typeof(Stage))]

namespace GiftChat.EndToEndTests;

/// <summary>What all tests share: one Chromium, the app with built-in answers, and the app with a scripted model.</summary>
public sealed class Stage : IAsyncLifetime
{
    private IPlaywright playwright = null!;

    public IBrowser Browser { get; private set; } = null!;

    internal TestApp BuiltIn { get; private set; } = null!;

    internal ScriptedModel Model { get; private set; } = null!;

    internal TestApp WithModel { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        playwright = await Playwright.CreateAsync();
        Browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = FindChromium(), Args = Installed.QuietChromium });
        SetDefaultExpectTimeout(30_000);
        Model = await ScriptedModel.StartAsync();
        BuiltIn = await TestApp.StartAsync();
        WithModel = await TestApp.StartAsync(new(Model.Settings) { ["Model:QuickTimeout"] = "00:00:20", ["Model:Vision"] = "true" });
    }

    public async ValueTask DisposeAsync()
    {
        await Browser.DisposeAsync();
        playwright.Dispose();
        await BuiltIn.DisposeAsync();
        await WithModel.DisposeAsync();
        await Model.DisposeAsync();
    }

    /// <summary>The machine's own Chromium, or else null for the one that Playwright installs.</summary>
    private static string? FindChromium()
    {
        var found = Installed.Chromium;
        return found is not null || Microsoft.Playwright.Program.Main(["install", "chromium"]) == 0
            ? found
            : throw new InvalidOperationException("Chromium is missing and could not be installed. Install it, or set CHROMIUM to its path.");
    }
}
