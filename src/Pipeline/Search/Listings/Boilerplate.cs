using GiftChat.Pipeline.Catalog;

namespace GiftChat.Pipeline.Search.Listings;

/// <summary>The sentences that a shop repeats across its descriptions. They tell of the shop, so they match no wish.</summary>
internal sealed class Boilerplate
{
    private const int SampleSize = 3000;
    private const int ShortestSentence = 25;
    private const int FewestRepeats = 20;

    private readonly string[] sentences;

    public Boilerplate(IReadOnlyList<Product> products)
    {
        var step = Math.Max(1, products.Count / SampleSize);
        var sample = products.Where((_, row) => row % step == 0).ToList();
        sentences =
        [
            .. sample.SelectMany(product => product.Description.Split([". ", "! ", "\n"], StringSplitOptions.TrimEntries).Distinct())
                .Where(sentence => sentence.Length >= ShortestSentence)
                .CountBy(sentence => sentence)
                .Where(count => count.Value >= Math.Max(FewestRepeats, sample.Count / 50))
                .Select(count => count.Key),
        ];
    }

    public string Strip(string description) =>
        sentences.Aggregate(description, (text, sentence) => text.Replace(sentence, "", StringComparison.Ordinal)).TrimStart('.', '!', ' ', '\n');
}
