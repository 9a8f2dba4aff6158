using System.CommandLine;
using GiftChat.Pipeline;
using GiftChat.Web.Monitoring;

namespace GiftChat.Web.Commands;

internal static class ServeCommand
{
    private static readonly Option<string> Urls = new("--urls") { Description = "Where to listen. Default: http://localhost:5000", HelpName = "URL" };
    private static readonly Option<string> Catalog = new("--catalog") { Description = "Import this file before serving.", HelpName = "FILE" };

    public static Command Create()
    {
        var command = new Command("serve", "Serve the adviser (the default command).") { Urls, Catalog };
        command.TreatUnmatchedTokensAsErrors = false;
        command.SetAction(async (parsed, cancellation) =>
        {
            string[] urls = parsed.GetValue(Urls) is { } value ? ["--urls", value] : [];
            await using var app = await Server.StartAsync(
                [.. SettingsIn(parsed.UnmatchedTokens), .. urls], parsed.GetRequiredValue(CommandLine.Data), parsed.GetValue(Catalog));
            await app.SayWhereAsync();
            await app.WaitForShutdownAsync(cancellation);
        });
        return command;
    }

    /// <summary>Lets ASP.NET Core's own <c>--Section:Key value</c> settings through, so that a mistyped option is still an error.</summary>
    private static IReadOnlyList<string> SettingsIn(IReadOnlyList<string> tokens)
    {
        for (var at = 0; at < tokens.Count; at += tokens[at].Contains('=') ? 1 : 2)
        {
            var name = tokens[at].Split('=')[0];
            if (name != "--environment" && !(name.StartsWith("--", StringComparison.Ordinal) && name.Contains(':')))
            {
                throw new ClearException($"Unrecognized argument '{name}'. See giftchat --help.");
            }
        }

        return tokens;
    }
}
