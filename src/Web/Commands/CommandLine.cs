using System.CommandLine;
using GiftChat.Pipeline;
using GiftChat.Pipeline.Conversations;

namespace GiftChat.Web.Commands;

internal static class CommandLine
{
    public static readonly Option<string> Data = new("--data")
    {
        Description = "The folder that holds the store and the search cache.",
        HelpName = "DIR",
        DefaultValueFactory = _ => "giftchat-data",
        Recursive = true,
    };

    /// <summary>Runs one of the commands; the first is the default. Whatever the owner can put right ends as one line.</summary>
    public static async Task<int> RunAsync(string[] args, params Command[] commands)
    {
        var root = new RootCommand("GiftChat: a gift adviser for your shop's own catalogue.") { Data };
        foreach (var command in commands)
        {
            root.Add(command);
        }

        var namesCommand = args.Length > 0 && (!args[0].StartsWith('-') || args[0] is "-h" or "-?" or "--help" or "--version");
        var parsed = root.Parse(namesCommand ? args : [commands[0].Name, .. args]);
        try
        {
            return parsed.Errors.Count > 0
                ? throw new ClearException($"{parsed.Errors[^1].Message} See giftchat --help.")
                : await parsed.InvokeAsync(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (RefusedException refused) when (refused is { Reason: Refusal.Storage, InnerException: { } cause })
        {
            await Console.Error.WriteLineAsync($"giftchat: The store cannot be used. {cause.Message.ReplaceLineEndings(" ")}");
            return 1;
        }
        catch (Exception error) when (error is ClearException or IOException or UnauthorizedAccessException or System.Data.Common.DbException)
        {
            await Console.Error.WriteLineAsync($"giftchat: {error.Message}");
            return 1;
        }
    }
}
