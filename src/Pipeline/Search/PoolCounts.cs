namespace GiftChat.Pipeline.Search;

/// <summary>How many products matched the wish, passed the hard filters, and were left once those already shown were taken out.</summary>
internal sealed record PoolCounts(int TotalAvailable, int AfterExclusions, int FinalCandidates);
