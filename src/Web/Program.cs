using GiftChat.Web.Commands;

return await CommandLine.RunAsync(args, ServeCommand.Create(), ImportCommand.Create());
