using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Understanding.Readers;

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

    public static Brief Dearer(Brief brief, Dialogue dialogue)
    {
        if ((Mean(dialogue.Cards) ?? brief.Budget?.Max) is not { } price)
        {
            return brief;
        }

        var min = Math.Max(Math.Ceiling(price * Up), brief.Budget?.Min ?? 0);
        var max = brief.Budget?.Max is { } ceiling ? OwnMax(ceiling, dialogue.Readings) : null;
        return brief with { Budget = new Budget(min, max > min ? max : null) };
    }

    // A maximum that "cheaper" made is ours, and gives way to the one that the shopper had before.
    private static decimal? OwnMax(decimal ceiling, IReadOnlyList<Reading> newestFirst) => newestFirst.Zip(newestFirst.Skip(1))
        .TakeWhile(step => step.First.Intent == Intent.Cheaper || step.First.Brief.Budget?.Max == step.Second.Brief.Budget?.Max)
        .Select(step => step.Second.Brief.Budget?.Max).LastOrDefault(ceiling);

    private static decimal? Mean(IReadOnlyList<Card> cards) => cards.Average(card => (decimal?)card.Price);
}
