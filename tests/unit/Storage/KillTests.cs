using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Storage;

namespace GiftChat.UnitTests.Storage;

public sealed class KillTests(ITestOutputHelper output)
{
    private static readonly int Kills = int.Parse(Environment.GetEnvironmentVariable("GIFTCHAT_TEST_KILLS") ?? "2", CultureInfo.InvariantCulture);

    private readonly ConcurrentQueue<Acknowledged> acknowledged = [];

    [Theory]
    [InlineData(Store.Sqlite)]
    [InlineData(Store.Postgres)]
    public async Task Kills_at_random_moments_under_load_lose_no_acknowledged_message_and_repeat_no_card(Store kind)
    {
        using var folder = new TempFolder();
        var storage = new StorageSettings { Database = kind == Store.Postgres ? await SharedPostgres.NewDatabaseAsync() : "" };
        Dictionary<string, string> settings = new() { ["Database"] = storage.Database };
        await MugShop.ImportAsync(folder, settings);
        var address = new Uri($"http://127.0.0.1:{GiftChatProcess.FreePort()}");
        var shoppers = Enumerable.Range(0, 8).Select(_ => new Shopper(address)).ToList();
        var random = new Random(7);

        for (var kill = 0; kill < Kills; kill++)
        {
            using var server = await GiftChatProcess.ServeAsync(folder.Path, settings, address);
            var before = acknowledged.Count;
            var load = Task.WhenAll(shoppers.Select(shopper => Task.Run(() => ChatUntilKilledAsync(shopper))));
            await Eventually.TrueAsync(() => acknowledged.Count > before + shoppers.Count || load.IsCompleted);
            await Task.Delay(random.Next(500));
            Assert.False(load.IsCompleted, server.Errors + server.Output);
            server.Kill();
            await load;
        }

        using var last = await GiftChatProcess.ServeAsync(folder.Path, settings, address);
        await using var store = storage.Open(new DataFolder(folder.Path));
        var turns = new TurnReader(store);
        await Eventually.TrueAsync(async () => (await turns.RunningAsync()).Count == 0);
        foreach (var conversation in acknowledged.GroupBy(message => message.ConversationId))
        {
            var stored = (await turns.AllAsync(conversation.Key)).ToDictionary(turn => turn.Id);
            Assert.All(conversation, message => message.AssertKeptIn(stored[message.TurnId]));
            Assert.Distinct(conversation.SelectMany(message => message.Cards));
        }

        Assert.Contains(acknowledged, message => message.Cards.Count > 0);
        output.WriteLine($"{Kills} kills, {acknowledged.Count} messages acknowledged, {acknowledged.Count(message => !message.IsDone)} of them cut off.");
        shoppers.ForEach(shopper => shopper.Dispose());
    }

    private async Task ChatUntilKilledAsync(Shopper shopper)
    {
        while (true)
        {
            try
            {
                await ChatAsync(shopper);
            }
            catch (HttpRequestException refused) when (refused.StatusCode == HttpStatusCode.Conflict)
            {
                // On PostgreSQL the last server's turn has a few seconds of grace.
                shopper.ConversationId = null;
            }
            catch (Exception cut) when (cut is IOException or System.Net.Sockets.SocketException or HttpRequestException { StatusCode: null })
            {
                return;
            }
        }
    }

    private async Task ChatAsync(Shopper shopper)
    {
        var text = $"a coffee mug{new string('!', acknowledged.Count % 7)}";
        Acknowledged? message = null;
        await foreach (var (_, frame) in shopper.StreamAsync(new { message = text, conversationId = shopper.ConversationId }, "api/chat/stream"))
        {
            if (message is null)
            {
                acknowledged.Enqueue(message = new((string)frame["conversation_id"]!, (string)frame["message_id"]!, text));
                shopper.ConversationId = message.ConversationId;
            }

            message.Cards.UnionWith(frame["sources"]?.AsArray().Select(card => (string)card!["id"]!) ?? []);
            message.IsDone = (string?)frame["type"] == "done";
        }

        // The shop has run out of mugs for this conversation.
        shopper.ConversationId = message is { IsDone: true, Cards.Count: 0 } ? null : shopper.ConversationId;
    }

    private sealed record Acknowledged(string ConversationId, string TurnId, string Text)
    {
        public HashSet<string> Cards { get; } = [];

        public bool IsDone { get; set; }

        public void AssertKeptIn(Turn turn)
        {
            Assert.Equal(Text, turn.Prompt.Text);
            Assert.Subset((turn.Answer.Cards ?? []).Select(card => card.Id).ToHashSet(), Cards);
            Assert.True(turn.Answer.Fault is null || (turn.Answer.Fault == Fault.Interrupted && !IsDone), $"{turn.Answer.Fault}");
        }
    }
}
