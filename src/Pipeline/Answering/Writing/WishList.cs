using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering.Writing;

/// <summary>The best product for each line of an attached list.</summary>
internal static class WishList
{
    private const int MostLines = 20;
    private const int LineLength = 60;

    public static async ValueTask<Finding> FindAsync(
        IEnumerable<string> lines, Brief around, SearchIndex index, IReadOnlySet<string> shown, CancellationToken cancellation)
    {
        var taken = shown.ToHashSet();
        List<Match> picks = [];
        List<Topic> missing = [];
        var counts = new PoolCounts(0, 0, 0);
        foreach (var line in lines.Take(MostLines))
        {
            var wish = PlainText.Shorten(line, LineLength);
            var finding = await Finder.FindAsync(index, MessageReader.ReadWish(line, around, index.Vocabulary), taken, count: 1, cancellation);

            // A general gift idea does not answer a named wish.
            if (finding.Picks is [{ Fit: > Fit.General } best])
            {
                taken.Add(best.Product.Id);
                picks.Add(best with { Wish = wish });
                counts = new(
                    counts.TotalAvailable + finding.Counts.TotalAvailable,
                    counts.AfterExclusions + finding.Counts.AfterExclusions,
                    counts.FinalCandidates + finding.Counts.FinalCandidates);
            }
            else
            {
                missing.Add(new Topic(wish, []));
            }
        }

        return new Finding(picks, counts) { Picks = picks, Unmatched = missing };
    }

    public static string Text(Situation now)
    {
        var missing = now.Finding?.Unmatched ?? [];
        return now.Say[
            now.Picks.Count == 0 ? "wishes.none" : missing.Count == 0 ? "wishes.all" : "wishes.some",
            ("count", now.Picks.Count),
            ("total", now.Picks.Count + missing.Count),
            ("missing", now.Quoted(missing.Select(wish => wish.Label), "wishes.or"))];
    }
}
