using System.Collections.Concurrent;
using System.Diagnostics.Metrics;
using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Monitoring;
using GiftChat.Pipeline.Turns;
using GiftChat.Pipeline.Understanding;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;

namespace GiftChat.UnitTests.Monitoring;

internal sealed record LogLine(string? Event, Dictionary<string, object?> Fields, Exception? Error);

/// <summary>The real application with one scripted step for a pipeline, and its log and metrics kept for the test to read.</summary>
internal sealed class Watched : IAsyncDisposable, IStep, ILoggerProvider, ILogger
{
    public const string Catalog = "id,name,price,currency,category\nmug,Blue mug,12,EUR,Home\nkite,Red kite,30,EUR,Toys\n";

    public static readonly Card Mug = new("mug", "Blue mug", 12, "EUR", "Home", "");

    private readonly ConcurrentQueue<LogLine> lines = [];
    private readonly ConcurrentDictionary<string, double> sums = [];
    private readonly MeterListener listener = new();
    private Postgres? postgres;
    private Action<TurnContext> script = _ => { };

    public TestApp App { get; private set; } = null!;

    public string Visitor { get; } = Ids.New();

    string IStep.Name => "scripted";

    public static async Task<Watched> StartAsync(
        Dictionary<string, string>? settings = null, Action<WebApplicationBuilder>? adjust = null, bool onPostgres = false)
    {
        var watched = new Watched();
        if (onPostgres)
        {
            Assert.SkipUnless(Postgres.IsInstalled, "PostgreSQL is not installed.");
            watched.postgres = await Postgres.StartAsync();
            settings = new(settings ?? []) { ["Database"] = await watched.postgres.NewDatabaseAsync() };
        }

        watched.App = await TestApp.StartAsync(settings, Catalog, builder =>
        {
            builder.Services.RemoveAll<IStep>().AddSingleton<IStep>(watched);
            builder.Logging.AddProvider(watched);
            adjust?.Invoke(builder);
        });
        watched.Listen(watched.App.Service<Recorder>().Meter);
        return watched;
    }

    public static Answer Recommending(Brief? brief = null, Intent intent = Intent.Search) =>
        new() { Reading = new(intent, 1, brief ?? new("en")), Cards = [Mug], Text = "A mug." };

    /// <summary>The sum of a metric, or of one label of it as <c>name:label</c>.</summary>
    public double Metric(string name) => sums.GetValueOrDefault($"giftchat.{name}");

    public List<LogLine> Logged(string name) => [.. lines.Where(line => line.Event == name)];

    /// <summary>Runs a turn that publishes <paramref name="answer"/> and then throws <paramref name="failure"/>, if there is one.</summary>
    public async Task<Turn> TurnAsync(Answer answer, Exception? failure = null, Turn? after = null, Turn? inPlaceOf = null)
    {
        script = turn =>
        {
            turn.Update(_ => answer);
            if (failure is not null)
            {
                throw failure;
            }
        };
        var conversationId = (after ?? inPlaceOf)?.ConversationId ?? Ids.New();
        var runner = App.Service<TurnRunner>();
        var turn = await runner.StartAsync(new(Visitor, conversationId, Ids.New(), new("a gift", "en")) { MayStartConversation = true, InPlaceOf = inPlaceOf?.Id });
        await Eventually.TrueAsync(async () => !(turn = (await runner.FindAsync(Visitor, turn.Id))!).IsRunning);
        return turn;
    }

    public async ValueTask DisposeAsync()
    {
        listener.Dispose();
        await App.DisposeAsync();
        await (postgres?.DisposeAsync() ?? ValueTask.CompletedTask);
    }

    ValueTask IStep.RunAsync(TurnContext turn, CancellationToken cancellation)
    {
        script(turn);
        return ValueTask.CompletedTask;
    }

    ILogger ILoggerProvider.CreateLogger(string categoryName) => this;

    void IDisposable.Dispose() => listener.Dispose();

    IDisposable? ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    void ILogger.Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        var fields = (state as IEnumerable<KeyValuePair<string, object?>> ?? []).DistinctBy(field => field.Key);
        lines.Enqueue(new(eventId.Name, fields.ToDictionary(StringComparer.OrdinalIgnoreCase), exception));
    }

    private void Listen(Meter meter)
    {
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Meter == meter)
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>((instrument, value, tags, _) => Add(instrument.Name, value, tags));
        listener.SetMeasurementEventCallback<double>((instrument, value, tags, _) => Add(instrument.Name, value, tags));
        listener.Start();
    }

    private void Add(string name, double value, ReadOnlySpan<KeyValuePair<string, object?>> tags)
    {
        foreach (var key in tags.ToArray().Select(tag => $"{name}:{tag.Value}").Append(name))
        {
            sums.AddOrUpdate(key, value, (_, sum) => sum + value);
        }
    }
}
