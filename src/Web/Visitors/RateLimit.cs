using GiftChat.Pipeline.Conversations;

namespace GiftChat.Web.Visitors;

/// <summary>
/// At most so many in any minute, for a visitor and for an address. The framework's sliding window cannot say how long to wait,
/// and a chain of its limiters charges the address for what the visitor was refused.
/// </summary>
internal sealed class RateLimit(int perVisitor, long perAddress, TimeProvider time)
{
    private static readonly TimeSpan Window = TimeSpan.FromMinutes(1);

    private readonly Dictionary<string, Queue<long>> uses = [];
    private long sweptAt = time.GetTimestamp();

    /// <summary>Counts one use, or refuses with the seconds to wait. A refusal counts for nothing and takes no memory.</summary>
    public void Take(string visitor, string address)
    {
        if (perVisitor == 0)
        {
            return;
        }

        lock (uses)
        {
            ForgetIdle();
            var wait = Math.Max(SecondsToWait(visitor, perVisitor), SecondsToWait(address, perAddress));
            if (wait > 0)
            {
                throw new RefusedException(Refusal.RateLimited) { Amount = wait };
            }

            Record(visitor);
            Record(address);
        }
    }

    private int SecondsToWait(string key, long limit)
    {
        if (!uses.TryGetValue(key, out var recent))
        {
            return 0;
        }

        Expire(recent);
        return recent.Count < limit ? 0 : Math.Max(1, (int)Math.Ceiling((Window - time.GetElapsedTime(recent.Peek())).TotalSeconds));
    }

    private void Record(string key)
    {
        uses.TryAdd(key, []);
        uses[key].Enqueue(time.GetTimestamp());
    }

    private void Expire(Queue<long> recent)
    {
        while (recent.TryPeek(out var oldest) && time.GetElapsedTime(oldest) >= Window)
        {
            recent.Dequeue();
        }
    }

    private void ForgetIdle()
    {
        if (time.GetElapsedTime(sweptAt) < Window)
        {
            return;
        }

        sweptAt = time.GetTimestamp();
        foreach (var (key, recent) in uses)
        {
            Expire(recent);
            if (recent.Count == 0)
            {
                uses.Remove(key);
            }
        }
    }
}
