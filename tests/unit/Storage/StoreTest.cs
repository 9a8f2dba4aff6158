using Dapper;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Storage;
using GiftChat.Pipeline.Turns;
using Microsoft.AspNetCore.Builder;

namespace GiftChat.UnitTests.Storage;

public enum Store { Sqlite, Postgres }

/// <summary>The base of the storage suite: servers on a new store of either kind, and short ways to talk to them.</summary>
public abstract class StoreTest(Store kind) : IAsyncDisposable
{
    protected const string Visitor = "visitor";

    private readonly List<TestApp> apps = [];
    private string? connectionString;

    private protected HeldStep Step { get; } = new();

    private protected TestApp App => apps[0];

    protected string ConversationId { get; } = Ids.New();

    public async ValueTask DisposeAsync()
    {
        foreach (var app in apps)
        {
            await app.DisposeAsync();
        }

        GC.SuppressFinalize(this);
    }

    /// <summary>On PostgreSQL, each call adds a server to the same store.</summary>
    private protected async Task<TestApp> ServeAsync(Dictionary<string, string>? settings = null, Action<WebApplicationBuilder>? adjust = null)
    {
        connectionString ??= kind == Store.Postgres ? await SharedPostgres.NewDatabaseAsync() : "";
        apps.Add(await Step.ServeAsync(new(settings ?? []) { ["Database"] = connectionString }, adjust));
        return apps[^1];
    }

    /// <summary>The store as another process would open it.</summary>
    private protected Database OpenAgain() => App.Service<StorageSettings>().Open(new DataFolder(App.DataFolder));

    private protected TurnRequest Request(string text) => new(Visitor, ConversationId, Ids.New(), new Prompt(text, "en")) { MayStartConversation = true };

    private protected Task<Turn> StartAsync(TurnRequest request, TestApp? on = null) => (on ?? App).Service<TurnRunner>().StartAsync(request);

    private protected Watch Follow(string turnId, TestApp? on = null) => new(on ?? App, Visitor, turnId);

    private protected async Task<Turn> SayAsync(TurnRequest request, TestApp? on = null) => await Follow((await StartAsync(request, on)).Id, on).EndAsync();

    private protected Task<Turn> StoredAsync(string turnId) => App.Service<TurnReader>().GetAsync(Visitor, turnId);

    private protected Task<long> CountAsync(string rows) =>
        App.Service<Database>().ReadAsync(connection => connection.ExecuteScalarAsync<long>($"SELECT COUNT(*) FROM {rows}"));

    private protected static async Task RefusedAsync(Refusal reason, Func<Task> attempt) =>
        Assert.Equal(reason, (await Assert.ThrowsAsync<RefusedException>(attempt)).Reason);

    /// <summary>Does <paramref name="meanwhile"/> while another connection keeps every writer out.</summary>
    protected async Task WhileLockedAsync(Func<Task> meanwhile)
    {
        await using var other = OpenAgain();
        await other.WriteAsync(async connection =>
        {
            await connection.ExecuteAsync(kind == Store.Postgres ? "LOCK conversations, turns, health_checks IN EXCLUSIVE MODE" : "SELECT 1");
            await Task.Run(meanwhile);
        });
    }
}
