using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace GiftChat.Testing;

/// <summary>A server that speaks the OpenAI protocol and plays scripts. With none queued, it gives a grounded answer made from the request.</summary>
internal sealed class ScriptedModel : IAsyncDisposable
{
    public const string ApiKey = "scripted-key";
    private const int RequestsKept = 5000;

    private readonly WebApplication app;
    private readonly List<Cue> cues = [];
    private readonly ConcurrentQueue<ModelRequest> requests = [];
    private readonly ConcurrentDictionary<ModelRequest, TaskCompletionSource> playing = [];

    private ScriptedModel(string url)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls(url).UseSockets(sockets => sockets.Backlog = 4096);
        builder.Services.AddRouting();
        app = builder.Build();
        app.MapPost("/v1/chat/completions", AnswerAsync);
        app.MapPost("/v1/embeddings", AnswerAsync);
        app.MapControl(this);
    }

    public Uri Address => new(app.Urls.First());

    /// <summary>Points an app at this server. The circuit breaker and the daily cap are off, so that one test cannot affect the next.</summary>
    public Dictionary<string, string> Settings => new()
    {
        ["Model:Endpoint"] = $"{Address}v1",
        ["Model:Name"] = "scripted",
        ["Model:ApiKey"] = ApiKey,
        ["Model:BreakAfter"] = "0",
        ["Model:DailyTokens"] = "0",
    };

    /// <summary>The latest requests, oldest first.</summary>
    public IReadOnlyList<ModelRequest> Requests => [.. requests];

    public static async Task<ScriptedModel> StartAsync(string url = "http://127.0.0.1:0")
    {
        var model = new ScriptedModel(url);
        await model.app.StartAsync();
        return model;
    }

    public IReadOnlyList<ModelRequest> RequestsFor(ModelJob job) => [.. requests.Where(request => request.Job == job)];

    /// <summary>Queues a script for the next requests of one job. The app tries again after some faults, and each try is a request.</summary>
    /// <param name="when">Only for a shopper's message that contains this, so that tests can share the server.</param>
    public void Enqueue(Script script, ModelJob job = ModelJob.Write, int times = 1, string when = "")
    {
        lock (cues)
        {
            cues.Add(new Cue(script, job, when) { Left = times });
        }
    }

    /// <summary>Plays one of <see cref="Scripts.ByName"/> for every request of the job, until <see cref="Reset"/>.</summary>
    public void Play(string name, ModelJob job = ModelJob.Write, string when = "") => Enqueue(Scripts.ByName[name], job, int.MaxValue, when);

    /// <summary>Waits until a response stands at its hold.</summary>
    public async Task<ModelRequest> HeldAsync(string when = "")
    {
        ModelRequest? held = null;
        await Eventually.TrueAsync(() => (held = Playing(when).FirstOrDefault(request => request.IsHeld)) is not null);
        return held!;
    }

    /// <summary>Lets the responses in progress go past their holds.</summary>
    public void Release(string when = "")
    {
        foreach (var request in Playing(when))
        {
            request.IsHeld = false;
            playing.GetValueOrDefault(request)?.TrySetResult();
        }
    }

    /// <summary>Forgets the scripts and the requests, and releases every hold.</summary>
    public void Reset()
    {
        lock (cues)
        {
            cues.Clear();
        }

        requests.Clear();
        Release();
    }

    public Task WaitForShutdownAsync() => app.WaitForShutdownAsync();

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync(new CancellationToken(canceled: true));
        await app.DisposeAsync();
    }

    private IEnumerable<ModelRequest> Playing(string when) => playing.Keys.Where(request => request.Message.Contains(when, StringComparison.Ordinal));

    private async Task AnswerAsync(HttpContext http)
    {
        var request = new ModelRequest((await JsonNode.ParseAsync(http.Request.Body))!, http.Request.Headers.Authorization);
        var script = ScriptFor(request);
        var released = playing[request] = new(TaskCreationOptions.RunContinuationsAsynchronously);
        requests.Enqueue(request);
        if (requests.Count > RequestsKept)
        {
            requests.TryDequeue(out _);
        }

        try
        {
            await new Playback(http, request, script, released.Task).RunAsync();
        }
        catch (OperationCanceledException)
        {
            request.WasCancelled = true;
        }
        finally
        {
            playing.TryRemove(request, out _);
            request.IsHeld = false;
        }
    }

    private Script ScriptFor(ModelRequest request)
    {
        lock (cues)
        {
            var fitting = cues.FindAll(cue => cue.Job == request.Job && request.Message.Contains(cue.When, StringComparison.Ordinal));

            // The later rounds of an answer belong to the script that began it.
            if (request.Round > 0)
            {
                return fitting.FindLast(cue => cue.Answered.Contains(request.Message))?.Script.InRound(request.Round) ?? new();
            }

            if (fitting.Find(cue => cue.Left > 0) is not { } next)
            {
                return new();
            }

            next.Left--;
            next.Answered.Add(request.Message);
            return next.Script;
        }
    }

    private sealed record Cue(Script Script, ModelJob Job, string When)
    {
        public int Left { get; set; }

        public HashSet<string> Answered { get; } = [];
    }
}
