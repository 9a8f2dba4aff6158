using GiftChat.Web.Commands;

return await CommandLine.RunAsync(
    args, ServeCommand.Create(), ImportCommand.Create(), StoreCommands.Backup(), StoreCommands.Restore(), StoreCommands.Move());
