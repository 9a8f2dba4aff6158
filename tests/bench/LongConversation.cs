namespace GiftChat.Bench;

/// <summary>Whether a turn slows as its conversation grows. The same ten messages are turns 2 to 11 and turns 191 to 200.</summary>
internal static class LongConversation
{
    private const int Length = 200, Window = 10;

    public static async Task RunAsync(Shops shops, BenchOptions options)
    {
        var shop = await shops.RealAsync();
        using var server = await shop.ServeAsync();
        using var http = Chat.ClientFor(server.Address);
        var messages = new Messages(shop.Products, seed: 3);
        var compared = Enumerable.Range(0, Window).Select(_ => messages.Opening()).ToList();
        var (early, late) = (new List<double>(), new List<double>());

        // The first conversation is not counted: it warms the server, and caches the compared messages for both ends alike.
        for (var round = 0; round <= options.Amount(5); round++)
        {
            var chat = new Chat(http);
            var times = new List<double>();
            Message[] script =
                [messages.Opening(), .. compared, .. Enumerable.Range(0, Length - 1 - (2 * Window)).Select(_ => messages.Opening()), .. compared];
            foreach (var message in script)
            {
                times.Add((await chat.SayAsync(message)).ToEnd);
            }

            early.AddRange(round == 0 ? [] : times[1..(1 + Window)]);
            late.AddRange(round == 0 ? [] : times[^Window..]);
        }

        Report.Figure("Whole turn, turns 2 to 11, median", early.Median(), "ms");
        Report.Figure("Whole turn, turns 191 to 200, median", late.Median(), "ms");
        Report.Figure("  late against early", late.Median() / early.Median(), "times");
    }
}
