namespace GiftChat.Pipeline.Monitoring;

/// <summary>The last so many hours or days, the one under way included.</summary>
/// <param name="Slots">The start of each, oldest first.</param>
internal sealed record Period(Grain Grain, IReadOnlyList<DateTimeOffset> Slots)
{
    public DateTimeOffset Since => Slots[0];

    public static Period Last(int count, Grain grain, TimeProvider time)
    {
        // Stepping back from each start, and not by 24 hours, gets the days right when the clocks change.
        var slots = new DateTimeOffset[count];
        for (var (at, moment) = (count - 1, time.GetUtcNow()); at >= 0; moment = slots[at--].AddTicks(-1))
        {
            slots[at] = grain.StartOf(moment, time.LocalTimeZone);
        }

        return new Period(grain, slots);
    }

    /// <summary>The tallies of each slot. One from a server in another time zone joins the slot that it starts in.</summary>
    public IReadOnlyList<List<Tally>> Sort(ILookup<DateTimeOffset, Tally> series)
    {
        var bySlot = series.ToLookup(stored => Slots.LastOrDefault(slot => slot <= stored.Key));
        return [.. Slots.Select(slot => bySlot[slot].SelectMany(stored => stored).ToList())];
    }
}
