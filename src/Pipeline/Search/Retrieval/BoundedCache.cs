namespace GiftChat.Pipeline.Search.Retrieval;

/// <summary>Keeps what was used lately, up to a total weight. When the young half is full it becomes the old half, and the old is dropped.</summary>
internal sealed class BoundedCache<T>(long capacity, Func<T, long> weightOf)
    where T : class
{
    private readonly Lock gate = new();
    private Dictionary<string, T> young = [], old = [];
    private long weight;

    public T? Find(string key)
    {
        lock (gate)
        {
            return young.GetValueOrDefault(key) ?? (old.Remove(key, out var value) ? Add(key, value) : null);
        }
    }

    public T Add(string key, T value)
    {
        lock (gate)
        {
            if (weight > capacity / 2)
            {
                (old, young, weight) = (young, [], 0);
            }

            weight += weightOf(value) + (2 * key.Length);
            return young[key] = value;
        }
    }
}
