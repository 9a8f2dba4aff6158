namespace GiftChat.Bench;

internal sealed record BenchOptions(string? Catalog, int LargeSize, bool Soak, bool Quick)
{
    public int Amount(int full) => Quick ? Math.Max(1, full / 5) : full;
}
