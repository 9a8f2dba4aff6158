using GiftChat.Pipeline.Turns;

namespace GiftChat.Web.Visitors;

/// <summary>Counts open streams, in all and by address, so that one client cannot take every place.</summary>
internal sealed class StreamCap(Limits limits)
{
    private readonly int perAddress = limits.MessagesPerMinute == 0 ? int.MaxValue : limits.MessagesPerMinute * limits.VisitorsPerAddress;
    private readonly Dictionary<string, int> byAddress = [];
    private int open;

    /// <summary>Holds a place until the response has ended, however it ends.</summary>
    public void Enter(HttpContext http)
    {
        var address = http.Client();
        lock (byAddress)
        {
            var held = byAddress.GetValueOrDefault(address);
            if (open >= limits.OpenStreams || held >= perAddress)
            {
                throw Limits.Overloaded();
            }

            open++;
            byAddress[address] = held + 1;
        }

        http.Response.OnCompleted(() => LeaveAsync(address));
    }

    private Task LeaveAsync(string address)
    {
        lock (byAddress)
        {
            open--;
            if (--byAddress[address] == 0)
            {
                byAddress.Remove(address);
            }
        }

        return Task.CompletedTask;
    }
}
