using System.Text;

namespace GiftChat.Web.Streaming;

/// <summary>A response of server-sent events. They are gathered until <see cref="FlushAsync"/>, to leave as one packet.</summary>
internal sealed class EventStream
{
    /// <summary>Well inside the idle time-outs of common proxies.</summary>
    public static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(10);

    private readonly HttpResponse response;
    private readonly StringBuilder pending = new();

    public EventStream(HttpResponse response)
    {
        this.response = response;
        response.ContentType = "text/event-stream; charset=utf-8";
        response.Headers.CacheControl = "no-cache, no-store, no-transform";
        response.Headers["X-Accel-Buffering"] = "no";
    }

    public bool HasPending => pending.Length > 0;

    public void Add(string? name, string data)
    {
        if (name is not null)
        {
            pending.Append("event: ").Append(name).Append('\n');
        }

        // A reader drops one space after the colon, so a line's own leading spaces survive.
        foreach (var line in data.Replace("\r\n", "\n").Split('\r', '\n'))
        {
            pending.Append("data: ").Append(line).Append('\n');
        }

        pending.Append('\n');
    }

    /// <summary>Sends what has been added, or a comment that keeps the connection alive.</summary>
    public async Task FlushAsync()
    {
        await response.WriteAsync(pending.Length > 0 ? pending.ToString() : ":\n\n", response.HttpContext.RequestAborted);
        await response.Body.FlushAsync(response.HttpContext.RequestAborted);
        pending.Clear();
    }
}
