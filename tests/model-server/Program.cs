using GiftChat.Testing;

var port = (ushort)5099;
if (args.Length > 1 || (args is [var given] && !ushort.TryParse(given, out port)))
{
    await Console.Error.WriteLineAsync("Usage: dotnet run --project tests/model-server [PORT]");
    return 1;
}

try
{
    await using var model = await ScriptedModel.StartAsync($"http://127.0.0.1:{port}");
    Console.WriteLine($"The scripted model takes its orders at {model.Address}control. Start GiftChat with:");
    foreach (var (key, value) in model.Settings)
    {
        Console.WriteLine($"GiftChat__{key.Replace(":", "__")}={value}");
    }

    await model.WaitForShutdownAsync();
    return 0;
}
catch (IOException error)
{
    await Console.Error.WriteLineAsync(error.Message);
    return 1;
}
