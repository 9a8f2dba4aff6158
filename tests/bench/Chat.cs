using System.Diagnostics;
using System.Net.Http.Json;
using System.Net.ServerSentEvents;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace GiftChat.Bench;

/// <param name="ToCards">Milliseconds from sending to the cards, or to the end of a turn that has none.</param>
/// <param name="InSearch">The server's own milliseconds in its four search steps.</param>
internal sealed record Timing(Message Message, double ToCards, double ToEnd, double InSearch, string? FirstProductId);

/// <summary>One visitor's conversation. Visitors share one client and parse little, to leave the cores to the server.</summary>
internal sealed class Chat(HttpClient http)
{
    private static readonly string[] SearchSteps = ["multiSearchMs", "funnelMs", "rerankMs", "diversityMs"];

    private string? cookie, conversationId;

    public static HttpClient ClientFor(Uri address) => new(new SocketsHttpHandler { UseCookies = false, UseProxy = false }) { BaseAddress = address };

    /// <summary>Holds conversations one after another, and times so many turns.</summary>
    public static async Task<List<Timing>> InTurnAsync(HttpClient http, Messages messages, int turns)
    {
        var timings = new List<Timing>();
        while (timings.Count < turns)
        {
            var chat = new Chat(http);
            foreach (var message in messages.Conversation())
            {
                timings.Add(await chat.SayAsync(message));
            }
        }

        return timings;
    }

    /// <summary>Throws <see cref="HttpRequestException"/> or <see cref="IOException"/> unless the turn ends well.</summary>
    public async Task<Timing> SayAsync(Message message, Action? onOpen = null, CancellationToken cancellation = default)
    {
        using var request =
            new HttpRequestMessage(HttpMethod.Post, "api/chat") { Content = JsonContent.Create(new { message = message.Text, conversationId }) };
        request.Headers.TryAddWithoutValidation("Cookie", cookie ?? "");
        var started = Stopwatch.GetTimestamp();
        using var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
        response.EnsureSuccessStatusCode();
        cookie ??= string.Join("; ", response.Headers.GetValues("Set-Cookie").Select(header => header.Split(';')[0]));
        onOpen?.Invoke();

        double? toCards = null;
        Timing? timing = null;
        var events = SseParser.Create(await response.Content.ReadAsStreamAsync(cancellation), (name, data) => name is "done" or "error" ? data.ToArray() : null);
        await foreach (var item in events.EnumerateAsync(cancellation))
        {
            var elapsed = Stopwatch.GetElapsedTime(started).TotalMilliseconds;
            toCards ??= item.EventType is "tool-output" or "done" ? elapsed : null;
            if (item.EventType == "error")
            {
                throw new IOException($"The turn ended with the error {JsonNode.Parse(item.Data)!["type"]}.");
            }

            timing = item.Data is { } done ? Read(done, message, toCards!.Value, elapsed) : timing;
        }

        return timing ?? throw new IOException($"The turn \"{message.Text}\" did not end with \"done\".");
    }

    private Timing Read(byte[] json, Message message, double toCards, double toEnd)
    {
        using var document = JsonDocument.Parse(json);
        var done = document.RootElement;
        conversationId = done.GetProperty("conversationId").GetString();
        var steps = done.GetProperty("metrics");
        var firstId = done.GetProperty("products").EnumerateArray().Select(product => product.GetProperty("id").GetString()).FirstOrDefault();
        return new Timing(message, toCards, toEnd, SearchSteps.Sum(step => steps.TryGetProperty(step, out var time) ? time.GetDouble() : 0), firstId);
    }
}
