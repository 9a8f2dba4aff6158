namespace GiftChat.Pipeline.Search.Retrieval;

internal static class Coverage
{
    /// <summary>For each row that any query finds, the share of the queries that find it, a rarer one counting for more.</summary>
    public static Dictionary<int, float> Of(SearchIndex index, IEnumerable<string?> queries)
    {
        var found = queries.Select(index.Keywords.Rows)
            .Select(rows => (Rows: rows, Weight: MathF.Log(1 + ((float)index.Products.Count / Math.Max(1, rows.Count)))))
            .ToList();
        var total = found.Sum(query => query.Weight);
        var shares = new Dictionary<int, float>();
        foreach (var (rows, weight) in found)
        {
            rows.ForEach(row => shares[row] = shares.GetValueOrDefault(row) + (weight / total));
        }

        return shares;
    }
}
