using System.Globalization;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Monitoring;

/// <summary>Budgets are grouped under round tops (10, 20, 30, 50, 100, 200…), which suit any currency.</summary>
internal static class BudgetBand
{
    public const string Open = "open";

    private static readonly decimal[] Tops =
        [.. from power in Enumerable.Range(1, 8) from lead in new[] { 1, 2, 3, 5 } select lead * (decimal)Math.Pow(10, power)];

    public static string Of(Budget budget) =>
        Array.Find(Tops, top => top >= budget.Max) is > 0 and var found ? found.ToString(CultureInfo.InvariantCulture) : Open;

    /// <summary>The band holds budgets over <c>Above</c> and up to <c>Top</c>.</summary>
    public static (decimal Above, decimal Top)? Bounds(string band) =>
        decimal.TryParse(band, CultureInfo.InvariantCulture, out var top) ? (Tops.LastOrDefault(lower => lower < top), top) : null;
}
