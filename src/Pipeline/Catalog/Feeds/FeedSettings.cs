namespace GiftChat.Pipeline.Catalog.Feeds;

/// <summary>An address that the catalogue is imported from again and again.</summary>
/// <param name="Map">FIELD=COLUMN pairs, as the import command takes them.</param>
internal sealed record FeedSettings(string Address, int EveryHours, IReadOnlyList<string> Map);

internal enum FeedOutcome
{
    Imported,
    Unchanged,
    Shrunken,
    Failed,
}

internal sealed record FeedResult(FeedOutcome Outcome, string Report)
{
    public DateTimeOffset At { get; init; }

    public bool IsGood => Outcome is FeedOutcome.Imported or FeedOutcome.Unchanged;
}

/// <summary>Where the schedule stands. All servers share it.</summary>
internal sealed record FeedState
{
    public DateTimeOffset DueAt { get; init; }

    /// <summary>The owner has seen that the feed shrank, and wants it all the same. It holds for one run.</summary>
    public bool MayShrink { get; init; }

    public DateTimeOffset? RunningSince { get; init; }

    public FeedResult? Last { get; init; }
}
