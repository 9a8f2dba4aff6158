using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search;

namespace GiftChat.Pipeline.Answering.Model.Grounding;

/// <summary>Product names to look for in prose. Only a hash of each is kept, so a large catalogue costs little.</summary>
internal sealed partial class NameSet
{
    /// <summary>A name of one word shorter than this may be an everyday word too ("Dune"), and counts only with its capital.</summary>
    private const int DistinctiveLength = 9;

    private static readonly ConditionalWeakTable<SearchIndex, Lazy<NameSet>> ByCatalog = [];

    private readonly HashSet<long> keys = [];
    private readonly int mostWords;

    public NameSet(IEnumerable<string> names)
    {
        foreach (var words in names.SelectMany(Forms))
        {
            keys.Add(words.Aggregate(0L, Extend));
            mostWords = Math.Max(mostWords, words.Length);
        }
    }

    /// <summary>Every product of the catalogue, in every language.</summary>
    public static NameSet Of(SearchIndex index) => ByCatalog.GetValue(index, _ => new(() => new(index.Products.SelectMany(NamesOf)))).Value;

    public static IEnumerable<string> NamesOf(Product product) => [product.Name, .. product.Translations.Select(text => text.Name).OfType<string>()];

    /// <summary>How many of these words, from the first, make the longest name; zero when none does.</summary>
    public int LengthAt(ReadOnlySpan<string> words)
    {
        var (key, longest) = (0L, 0);
        for (var count = 1; count <= Math.Min(words.Length, mostWords); count++)
        {
            key = Extend(key, words[count - 1]);
            longest = keys.Contains(key) ? count : longest;
        }

        return longest == 1 && words[0].Length < DistinctiveLength && !char.IsUpper(words[0][0]) ? 0 : longest;
    }

    /// <summary>The whole name, and what people would call it: "Cast iron pan" for "Cast iron pan, 26 cm".</summary>
    private static IEnumerable<string[]> Forms(string name)
    {
        var plain = Words.Normalise(name);
        var head = Words.Of(Detail().Replace(plain, ""));
        return head.Length > 1 && !head.All(Words.IsOrdinary) ? [Words.Of(plain), head] : [Words.Of(plain)];
    }

    private static long Extend(long key, string word) => unchecked((key * 1_099_511_628_211) + Words.Stem(word).GetHashCode());

    [GeneratedRegex(@"(?:[,:(\[|]| [-–—] ).*")]
    private static partial Regex Detail();
}
