namespace GiftChat.Testing;

internal static class Installed
{
    /// <summary>Flags that keep Chromium from calling home.</summary>
    public static readonly string[] QuietChromium = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

    public static string? Chromium => Environment.GetEnvironmentVariable("CHROMIUM") ?? Find("chromium", []) ?? Find("google-chrome", []);

    /// <summary>The path of a program in one of <paramref name="folders"/> or on the PATH, or null.</summary>
    public static string? Find(string program, IEnumerable<string> folders) => folders
        .Concat((Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator))
        .Select(folder => Path.Combine(folder, program))
        .FirstOrDefault(File.Exists);
}
