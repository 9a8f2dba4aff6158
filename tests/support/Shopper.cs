using System.Net;
using System.Net.Http.Json;
using System.Net.ServerSentEvents;
using System.Text.Json.Nodes;

namespace GiftChat.Testing;

/// <summary>One visitor using the JSON API, with a cookie jar and a conversation that carries on.</summary>
internal sealed class Shopper : IDisposable
{
    /// <param name="cookies">Another shopper's jar makes this the same visitor.</param>
    public Shopper(Uri address, CookieContainer? cookies = null)
    {
        Cookies = cookies ?? new();
        Http = new(new SocketsHttpHandler { CookieContainer = Cookies, UseProxy = false }) { BaseAddress = address };
    }

    public HttpClient Http { get; }

    public CookieContainer Cookies { get; }

    public string? ConversationId { get; set; }

    /// <summary>Sends the next message of the conversation, and returns the data of its <c>done</c> event.</summary>
    public async Task<JsonNode> SayAsync(string message)
    {
        var last = await StreamAsync(new { message, conversationId = ConversationId }).LastAsync();
        ConversationId = (string?)last.Data["conversationId"];
        return last.Name == "done" ? last.Data : throw new InvalidOperationException($"The turn ended with {last.Name}: {last.Data}");
    }

    /// <summary>The events of one turn, as they arrive.</summary>
    public async IAsyncEnumerable<(string Name, JsonNode Data)> StreamAsync(object body, string route = "api/chat")
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, route) { Content = JsonContent.Create(body) };
        using var response = await Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        await foreach (var item in SseParser.Create(await response.EnsureSuccessStatusCode().Content.ReadAsStreamAsync()).EnumerateAsync())
        {
            yield return (item.EventType, JsonNode.Parse(item.Data)!);
        }
    }

    public async Task<bool> IsHealthyAsync()
    {
        try
        {
            using var response = await Http.GetAsync("healthz");
            return response.IsSuccessStatusCode;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }

    public void Dispose() => Http.Dispose();
}
