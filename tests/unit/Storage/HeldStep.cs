using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Turns;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace GiftChat.UnitTests.Storage;

/// <summary>A whole answer in one step: a card not shown before and some text. "wait" holds it before the card, and "hold" in mid-text.</summary>
internal sealed class HeldStep : IStep
{
    public const string Catalog = "id,name,price\nmug,Mug,5\n";
    public const string Partial = "So far";
    public const string Whole = "So far, so good.";

    private int runs;
    private int cancelled;

    public string Name => "write";

    public int Runs => runs;

    public int Cancelled => cancelled;

    public TaskCompletionSource Released { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Task<TestApp> ServeAsync(Dictionary<string, string>? settings = null, Action<WebApplicationBuilder>? adjust = null) =>
        TestApp.StartAsync(settings, Catalog, builder =>
        {
            builder.Services.RemoveAll<IStep>().AddSingleton<IStep>(this);
            adjust?.Invoke(builder);
        });

    public async ValueTask RunAsync(TurnContext turn, CancellationToken cancellation)
    {
        Interlocked.Increment(ref runs);
        _ = cancellation.Register(() => Interlocked.Increment(ref cancelled));
        await HoldAsync("wait");
        var id = Enumerable.Range(1, 10_000).Select(number => $"p{number}").First(id => !turn.Shown.Contains(id));
        turn.Update(answer => answer with { Cards = [new Card(id, "Mug", 5, "EUR", "Home", "It holds tea.")], Text = Partial });
        await HoldAsync("hold");
        turn.Update(answer => answer with { Text = Whole });

        Task HoldAsync(string word) => turn.Prompt.Text == word ? Released.Task.WaitAsync(cancellation) : Task.CompletedTask;
    }
}
