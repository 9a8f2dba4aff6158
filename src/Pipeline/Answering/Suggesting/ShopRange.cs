using System.Runtime.CompilerServices;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search;

namespace GiftChat.Pipeline.Answering.Suggesting;

/// <summary>The shape of a catalogue, worked out once: its main categories and its prices as round amounts.</summary>
internal sealed class ShopRange
{
    private const int LongestName = 28;

    private static readonly ConditionalWeakTable<SearchIndex, ShopRange> ByIndex = [];
    private static readonly decimal[] Steps = [1, 1.5m, 2, 2.5m, 3, 4, 5, 6, 8];

    private readonly Product[] departments;
    private readonly decimal[] prices;

    private ShopRange(SearchIndex index)
    {
        var inStock = index.Products.Where(product => product.InStock).ToList();
        departments = [.. inStock.GroupBy(product => Listing.Categories(product).FirstOrDefault()).Where(group => group.Key is not null)
            .OrderByDescending(group => group.Count()).Take(8).Select(group => group.First())];
        prices = [.. inStock.Select(product => product.Price).Order()];
    }

    public static ShopRange Of(SearchIndex index) => ByIndex.GetValue(index, shop => new ShopRange(shop));

    /// <summary>The nearest amount at or above the price that a person would name as a budget: 24.90 gives 25.</summary>
    public static decimal RoundUp(decimal price)
    {
        var scale = 1m;
        while (price / scale > Steps[^1] && scale < 1e20m)
        {
            scale *= 10;
        }

        return Math.Ceiling(Steps.Select(step => step * scale).FirstOrDefault(amount => amount >= price, price));
    }

    public static bool FitsAButton(string name) => name.Length <= LongestName;

    /// <summary>The top-level categories, largest first.</summary>
    public IEnumerable<string> Departments(string language) =>
        departments.SelectMany(product => Listing.Categories(product.In(language)).Take(1)).Where(FitsAButton);

    /// <summary>A round budget that buys at least this share of the shop's products.</summary>
    public decimal BudgetFor(double share) => RoundUp(prices.ElementAtOrDefault((int)(share * (prices.Length - 1))));
}
