using System.Runtime.InteropServices;

namespace GiftChat.Pipeline.Monitoring;

/// <param name="StartsAt">Unix milliseconds.</param>
internal readonly record struct TallyKey(Grain Grain, string Measure, long StartsAt, string Label);

internal sealed record UnmetWish(string ConversationId, string Wish, long CreatedAt);

/// <summary>What has been counted and not yet stored. It is bounded, so a store that stays down costs figures and not memory.</summary>
internal sealed class Backlog(TimeProvider time)
{
    public const int Capacity = 100_000;

    private readonly Lock gate = new();
    private Dictionary<TallyKey, long> tallies = [];
    private List<UnmetWish> wishes = [];

    public void Add(Fact fact)
    {
        if (fact.Amount == 0 || !fact.Measure.Audience.HasFlag(Audience.Dashboard))
        {
            return;
        }

        var now = time.GetUtcNow();
        for (var grain = fact.Measure.Audience.HasFlag(Audience.Alerts) ? Grain.Minute : Grain.Hour; grain <= Grain.Day; grain++)
        {
            Add(new TallyKey(grain, fact.Measure.Name, grain.StartOf(now, time.LocalTimeZone).ToUnixTimeMilliseconds(), fact.Label), fact.Amount);
        }
    }

    public void Add(TallyKey key, long amount)
    {
        lock (gate)
        {
            if (tallies.Count < Capacity || tallies.ContainsKey(key))
            {
                CollectionsMarshal.GetValueRefOrAddDefault(tallies, key, out _) += amount;
            }
        }
    }

    public void Add(UnmetWish wish)
    {
        lock (gate)
        {
            if (wishes.Count < Capacity)
            {
                wishes.Add(wish);
            }
        }
    }

    public (Dictionary<TallyKey, long> Tallies, List<UnmetWish> Wishes) Take()
    {
        lock (gate)
        {
            var taken = (tallies, wishes);
            (tallies, wishes) = ([], []);
            return taken;
        }
    }
}
