using GiftChat.Pipeline.Turns;
using GiftChat.Web.Streaming;
using GiftChat.Web.Visitors;

namespace GiftChat.Web.Chat;

/// <summary>A turn as HTML fragments over server-sent events. Every connection starts from the whole state, so a replay changes nothing.</summary>
internal sealed class TurnStream(Admission admission, ChatViews views, Timeouts timeouts, TimeProvider time)
{
    private static readonly TimeSpan Throttle = TimeSpan.FromMilliseconds(50);

    public async Task SendAsync(HttpContext http, string turnId)
    {
        // The browser takes a longer silence than the inactivity time-out for a dead server.
        var heartbeat = timeouts.Inactivity / 3 < EventStream.Heartbeat ? timeouts.Inactivity / 3 : EventStream.Heartbeat;
        var skeleton = new SkeletonRule(time);
        var updates = admission.Watch(http, turnId, () => skeleton.DueIn is { } due && due < heartbeat ? due : heartbeat);
        var stream = new EventStream(http.Response);
        FragmentEncoder? encoder = null;

        await foreach (var update in updates)
        {
            encoder ??= new FragmentEncoder(http, stream, views, await views.ChatAsync(http, update.Turn.ConversationId));
            await encoder.EncodeAsync(update, skeleton.Shows(update.Turn.Answer));
            if (!update.Turn.IsRunning)
            {
                await stream.FlushAsync();
                return;
            }

            if (!stream.HasPending)
            {
                stream.Add("ping", "");
            }

            await stream.FlushAsync();
            if (update.Events.OfType<TextWritten>().Any())
            {
                await Task.Delay(Throttle, time, http.RequestAborted);
            }
        }

        // The SSE extension retries for ever on anything but a 200 with a closing event.
        stream.Add("end", "");
        await stream.FlushAsync();
    }
}
