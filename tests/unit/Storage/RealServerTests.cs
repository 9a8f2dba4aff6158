using System.Text.Json.Nodes;
using Dapper;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Storage;

namespace GiftChat.UnitTests.Storage;

public sealed class RealServerTests
{
    private const string Wish = "a coffee mug for my dad";

    [Fact]
    public async Task Two_servers_start_at_once_on_an_empty_database_and_one_takes_over_when_the_other_is_killed_in_mid_turn()
    {
        using TempFolder one = new(), other = new();
        await using var model = await HoldingModelAsync();
        Dictionary<string, string> settings = new(model.Settings) { ["Database"] = await SharedPostgres.NewDatabaseAsync() };
        var starting = GiftChatProcess.ServeAsync(one.Path, settings);
        using var survivor = await GiftChatProcess.ServeAsync(other.Path, settings);
        using var doomed = await starting;
        await using var store = new PostgresDatabase(settings["Database"]);
        Assert.Equal((1, 1), await store.ReadAsync(connection =>
            connection.QuerySingleAsync<(long, long)>("SELECT (SELECT COUNT(*) FROM catalogs), (SELECT COUNT(*) FROM cookie_keys)")));

        using var shopper = new Shopper(doomed.Address);
        await BeginAsync(shopper, store);
        using var elsewhere = new Shopper(survivor.Address, shopper.Cookies);
        var events = new List<(string Name, JsonNode Data)>();
        await foreach (var received in elsewhere.StreamAsync(new { message = Wish, requestId = "first" }))
        {
            events.Add(received);
            if (received.Name == "text")
            {
                doomed.Kill();
            }
        }

        await AssertCutAndCarriedOnAsync(events, elsewhere, model);
    }

    [Fact]
    public async Task After_a_kill_and_a_restart_the_partial_answer_is_there_marked_as_interrupted()
    {
        using var folder = new TempFolder();
        await using var model = await HoldingModelAsync();
        await MugShop.ImportAsync(folder);
        await using var store = new StorageSettings().Open(new DataFolder(folder.Path));
        using var killed = await GiftChatProcess.ServeAsync(folder.Path, model.Settings);
        using var shopper = new Shopper(killed.Address);
        await BeginAsync(shopper, store);

        killed.Kill();
        using var restarted = await GiftChatProcess.ServeAsync(folder.Path, model.Settings, killed.Address);

        Assert.Empty(await new TurnReader(store).RunningAsync());
        await AssertCutAndCarriedOnAsync(await shopper.StreamAsync(new { message = Wish, requestId = "first" }).ToListAsync(), shopper, model);
    }

    private static async Task<ScriptedModel> HoldingModelAsync()
    {
        var model = await ScriptedModel.StartAsync();
        model.Enqueue(new("Here is the first thought. Here is the second. And the third.") { HoldAfter = 2 });
        return model;
    }

    /// <summary>Sends the wish and goes away, then waits until some of the answer is stored.</summary>
    private static async Task BeginAsync(Shopper shopper, Database store)
    {
        await shopper.StreamAsync(new { message = Wish, requestId = "first" }).FirstAsync();
        await Eventually.TrueAsync(() => store.ReadAsync(connection =>
            connection.ExecuteScalarAsync<bool>("SELECT EXISTS (SELECT 1 FROM turns WHERE answer LIKE '%first thought%')")));
    }

    private static async Task AssertCutAndCarriedOnAsync(List<(string Name, JsonNode Data)> events, Shopper shopper, ScriptedModel model)
    {
        static IEnumerable<string> Ids(JsonNode data) => data["products"]!.AsArray().Select(card => (string)card!["id"]!);

        var (name, end) = events[^1];
        Assert.Equal(("error", "interrupted", true), (name, (string?)end["type"], (bool?)end["canRetry"]));
        Assert.Contains("first thought", (string?)events.First(item => item.Name == "text").Data["content"]);
        Assert.Single(model.RequestsFor(ModelJob.Write));

        shopper.ConversationId = (string?)end["conversationId"];
        var again = Ids(await shopper.SayAsync(Wish)).ToList();
        Assert.NotEmpty(again);
        Assert.Empty(again.Intersect(Ids(events.Single(item => item.Name == "tool-output").Data)));
    }
}
