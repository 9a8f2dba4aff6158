using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace GiftChat.Testing;

/// <summary>Plays one script as one response, in the OpenAI wire format.</summary>
internal sealed partial class Playback(HttpContext http, ModelRequest request, Script script, Task released)
{
    private const int Dimensions = 64;

    private readonly string text = request.Fill(script.Text);

    private string FinishReason => script.FinishReason ?? (script.Calls.Count > 0 ? "tool_calls" : "stop");

    private object? Usage => script.ReportsUsage ? new { prompt_tokens = 100, completion_tokens = 20, total_tokens = 120 } : null;

    public async Task RunAsync()
    {
        await HoldIfAsync(script.Silent);
        if (script.Body is not null || script.Status != 200)
        {
            http.Response.StatusCode = script.Status;
            http.Response.ContentType = script.Body?.StartsWith('<') == true ? "text/html" : "application/json";
            http.Response.Headers.RetryAfter = $"{script.RetryAfterSeconds}";
            await http.Response.WriteAsync(script.Body ?? "");
        }
        else if ((bool?)request.Body["stream"] == true)
        {
            await StreamAsync();
        }
        else
        {
            await http.Response.WriteAsJsonAsync(request.Job == ModelJob.Embed
                ? Embeddings()
                : Envelope("chat.completion", [new { index = 0, message = new { role = "assistant", content = text }, finish_reason = FinishReason }], Usage));
        }
    }

    private static object Envelope(string kind, object[] choices, object? usage = null) =>
        new { id = "chatcmpl-scripted", @object = kind, created = 1, model = "scripted", choices, usage };

    private async Task StreamAsync()
    {
        http.Response.ContentType = "text/event-stream";
        await DeltaAsync(new { role = "assistant", content = "" });
        var sentences = SentenceEnd().Split(text).Where(sentence => sentence != "").ToArray();
        for (var sent = 0; sent < sentences.Length; sent++)
        {
            await HoldIfAsync(script.HoldAfter == sent);
            if (script.CutAfter == sent)
            {
                Cut();
                return;
            }

            await SentenceAsync(sentences[sent], sent == 0 ? script.RawFrames : []);
        }

        // A call's name comes before its arguments, so a hold here shows a component that is still loading.
        foreach (var (index, call) in script.Calls.Index())
        {
            var function = new { name = call.Name, arguments = "" };
            await DeltaAsync(new { tool_calls = new[] { new { index, id = $"call_{request.Round}_{index}", type = "function", function } } });
        }

        await HoldIfAsync(script.HoldAfter >= sentences.Length);
        if (script.CutAfter is not null)
        {
            Cut();
            return;
        }

        foreach (var (index, call) in script.Calls.Index())
        {
            await DeltaAsync(new { tool_calls = new[] { new { index, function = new { arguments = request.Fill(call.Arguments) } } } });
        }

        await DeltaAsync(new { }, FinishReason);
        await SendAsync(JsonSerializer.Serialize(Envelope("chat.completion.chunk", [], Usage)));
        await SendAsync("[DONE]");
    }

    private async Task SentenceAsync(string sentence, IReadOnlyList<string> rawFrames)
    {
        foreach (Match token in Token().Matches(sentence))
        {
            await Task.Delay(script.TokenDelayMs, http.RequestAborted);
            await DeltaAsync(new { content = token.Value });
        }

        foreach (var frame in rawFrames)
        {
            await SendAsync(frame);
        }
    }

    private void Cut()
    {
        if (script.Reset)
        {
            http.Abort();
        }
    }

    private async Task HoldIfAsync(bool isDue)
    {
        if (isDue)
        {
            request.IsHeld = true;
            await released.WaitAsync(http.RequestAborted);
        }
    }

    private Task DeltaAsync(object delta, string? finish = null) =>
        SendAsync(JsonSerializer.Serialize(Envelope("chat.completion.chunk", [new { index = 0, delta, finish_reason = finish }])));

    private Task SendAsync(string data) => http.Response.WriteAsync($"data: {data}\n\n", http.RequestAborted);

    private object Embeddings()
    {
        var input = request.Body["input"]!;
        var texts = input.GetValueKind() == JsonValueKind.Array ? input.Deserialize<string[]>()! : [(string)input!];
        var asBytes = (string?)request.Body["encoding_format"] == "base64";
        var data = texts.Select(Vector).Select((vector, index) => new
        {
            @object = "embedding",
            index,
            embedding = asBytes ? Convert.ToBase64String([.. vector.SelectMany(BitConverter.GetBytes)]) : (object)vector,
        });
        return new { @object = "list", model = "scripted", data, usage = new { prompt_tokens = texts.Length, total_tokens = texts.Length } };
    }

    /// <summary>A unit vector of hashed words: texts that share words lie close together.</summary>
    private static float[] Vector(string input)
    {
        var vector = new float[Dimensions];
        foreach (var word in input.ToLowerInvariant().Split(' '))
        {
            vector[word.Where(char.IsLetter).Aggregate(7u, (hash, letter) => (hash * 31) + letter) % Dimensions]++;
        }

        var length = MathF.Sqrt(vector.Sum(value => value * value));
        return [.. vector.Select(value => value / length)];
    }

    [GeneratedRegex(@"(?<=[.!?]\s)")]
    private static partial Regex SentenceEnd();

    // Like a real tokenizer, it splits prices and markup across tokens.
    [GeneratedRegex(@"\s*(?:\w+|\p{Cs}{2}|\S)|\s+")]
    private static partial Regex Token();
}
