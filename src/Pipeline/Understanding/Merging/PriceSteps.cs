using GiftChat.Pipeline.Answering;

namespace GiftChat.Pipeline.Understanding.Merging;

/// <summary>"Cheaper" and "dearer", measured from the cards just shown. With none shown there is nothing to measure from, and no budget is made up.</summary>
internal static class PriceSteps
{
    private const decimal Down = 0.7m;
    private const decimal Up = 1.3m;

    /// <param name="than">The card to be cheaper than, when the shopper named one.</param>
    public static Brief Cheaper(Brief brief, IReadOnlyList<Card> shown, Card? than = null)
    {
        if ((than?.Price ?? Mean(shown) ?? brief.Budget?.Max) is not { } price)
        {
            return brief;
        }

        var ceiling = Math.Min(price * Down, brief.Budget?.Max ?? decimal.MaxValue);
        var max = Math.Max(0.01m, ceiling >= 10 ? Math.Floor(ceiling) : Math.Floor(ceiling * 100) / 100);
        return brief with { Budget = new Budget(brief.Budget?.Min < max ? brief.Budget.Min : null, max) };
    }

    public static Brief Dearer(Brief brief, IReadOnlyList<Card> shown)
    {
        if ((Mean(shown) ?? brief.Budget?.Max) is not { } price)
        {
            return brief;
        }

        var min = Math.Max(Math.Ceiling(price * Up), brief.Budget?.Min ?? 0);
        return brief with { Budget = new Budget(min, brief.Budget?.Max > min ? brief.Budget.Max : null) };
    }

    private static decimal? Mean(IReadOnlyList<Card> cards) => cards.Average(card => (decimal?)card.Price);
}
