using System.Runtime.InteropServices;
using GiftChat.Pipeline.Answering;

namespace GiftChat.Pipeline.Search.Retrieval;

/// <summary>Gathers the rows of several queries. A row gets its best query's score, and a little for each other that finds it.</summary>
internal sealed class Tally(SearchIndex index)
{
    private const float Corroboration = 0.1f;

    private readonly Dictionary<int, Hit> hits = [];

    public int Count => hits.Count;

    public IEnumerable<Hit> Hits => hits.Values;

    public void Add(string? query, float score, Fit fit, bool isTheThing = false)
    {
        foreach (var row in index.Keywords.Rows(query))
        {
            Add(new Hit(row, score, fit) { IsTheThing = isTheThing });
        }
    }

    public void Add(Hit hit)
    {
        ref var held = ref CollectionsMarshal.GetValueRefOrAddDefault(hits, hit.Row, out var exists);
        held = !exists ? hit : (hit.Score > held.Score ? hit : held) with
        {
            Score = Math.Max(hit.Score, held.Score) + (Corroboration * Math.Min(hit.Score, held.Score)),
        };
    }

    /// <summary>Lifts a row to this score, for a query that rests on the same words as those before it.</summary>
    public void Raise(Hit hit) => hits[hit.Row] = hits.TryGetValue(hit.Row, out var held) ? held with { Score = Math.Max(held.Score, hit.Score) } : hit;

    public bool Has(int row) => hits.ContainsKey(row);

    public static Hit[] InRowOrder(IEnumerable<Hit> hits)
    {
        var sorted = hits.ToArray();
        Array.Sort(Array.ConvertAll(sorted, hit => hit.Row), sorted);
        return sorted;
    }
}
