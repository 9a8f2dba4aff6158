using System.Runtime.CompilerServices;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search;

namespace GiftChat.Pipeline.Answering;

/// <summary>What the catalogue's own figures let us say about how popular a product is.</summary>
internal static class Popularity
{
    private static readonly int[] Charts = [3, 10, 25, 50, 100, 250, 500, 1000];

    private static readonly ConditionalWeakTable<SearchIndex, double[]> Figures = [];

    public static bool IsKnown(SearchIndex index) => FiguresOf(index) is [var highest, .., var lowest] && highest > lowest;

    /// <summary>The shortest chart ("top 10") that surely holds the product, of those within the best quarter of the shop.</summary>
    public static int? ChartOf(Product product, SearchIndex index)
    {
        var figures = FiguresOf(index);
        return Charts.Where(size => size * 4 <= figures.Length && product.Popularity > figures[size]).Select(size => (int?)size).FirstOrDefault();
    }

    private static double[] FiguresOf(SearchIndex index) =>
        Figures.GetValue(index, shop => [.. shop.Products.Select(product => product.Popularity).Where(figure => figure > 0).OrderDescending()]);
}
