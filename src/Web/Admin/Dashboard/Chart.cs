using System.Globalization;

namespace GiftChat.Web.Admin.Dashboard;

internal enum ChartKind
{
    /// <summary>Counts, stacked.</summary>
    Bars,

    /// <summary>Counts, stacked to 100%.</summary>
    Shares,

    /// <summary>Milliseconds, a line for each column.</summary>
    Durations,
}

/// <summary>
/// Where the marks of a report over time go. Places are percentages of the drawing, from its top left,
/// so it fits any width while its text keeps its size.
/// </summary>
internal sealed class Chart
{
    public const int Colours = 6;

    private readonly List<double?[]> values;
    private readonly double top;

    public Chart(Report report, ChartKind kind)
    {
        (Report, Kind) = (report, kind);
        values = [.. report.Rows.Select(row => row[1..].Cast<double?>().ToArray())];
        var highest = values.Max(slot => kind == ChartKind.Durations ? slot.Max() : slot.Sum()) ?? 0;
        IsEmpty = highest == 0;
        top = kind == ChartKind.Shares ? 1 : RoundTop(highest);
    }

    public Report Report { get; }

    public ChartKind Kind { get; }

    public bool IsEmpty { get; }

    public IEnumerable<(string Name, string Colour)> Legend => Report.Columns.Skip(1).Select((name, series) => (name, ColourOf(series)));

    public IEnumerable<(double Y, string Label)> Levels => new[] { 0, top / 2, top }.Select(level => (YOf(level), Kind switch
    {
        ChartKind.Shares => Wording.Percent(level),
        ChartKind.Durations => Wording.Duration(level),
        _ => Wording.Compact(level),
    }));

    /// <summary>At most four, counted back from now, which is as many as a phone has room for.</summary>
    public IEnumerable<(double X, string Label)> Ticks => Enumerable.Range(0, values.Count)
        .Where(slot => (values.Count - 1 - slot) % ((values.Count + 3) / 4) == 0)
        .Select(slot => (XOf(slot), Wording.Tick((Moment)Report.Rows[slot][0]!)));

    public double SlotWidth => 100.0 / values.Count;

    /// <summary>The left edge of each slot, with what to say of it under a pointer.</summary>
    public IEnumerable<(double X, string Tip)> Slots => Report.Rows.Select((row, slot) =>
        (slot * SlotWidth, string.Join('\n', row.Select((cell, at) => at == 0 ? Wording.Cell(cell) : $"{Report.Columns[at]}: {Wording.Cell(cell)}"))));

    public IEnumerable<(double X, double Y, double Width, double Height, string Colour)> Bars =>
        from slot in Enumerable.Range(0, values.Count)
        let whole = Kind == ChartKind.Shares ? values[slot].Sum() ?? 0 : top
        from series in Enumerable.Range(0, values[slot].Length)
        where values[slot][series] > 0
        let reach = 100 * (values[slot].Take(series + 1).Sum() ?? 0) / whole
        select (XOf(slot) - (SlotWidth * 0.38), 100 - reach, SlotWidth * 0.76, 100 * values[slot][series]!.Value / whole, ColourOf(series));

    /// <summary>Each point, joined to the one before it. After a gap it is joined to itself, which draws a dot.</summary>
    public IEnumerable<(double X1, double Y1, double X2, double Y2, string Colour)> Strokes =>
        from series in Enumerable.Range(0, values[0].Length)
        from slot in Enumerable.Range(0, values.Count)
        where values[slot][series] is not null
        let before = slot > 0 && values[slot - 1][series] is not null ? slot - 1 : slot
        select (XOf(before), YOf(values[before][series]!.Value), XOf(slot), YOf(values[slot][series]!.Value), ColourOf(series));

    public static string At(double percent) => percent.ToString("0.##", CultureInfo.InvariantCulture) + "%";

    private static string ColourOf(int series) => $"series-{series + 1}";

    // Round, and with a round half.
    private static double RoundTop(double highest)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(1, highest))));
        double[] leads = power == 1 ? [2, 4, 6, 8, 10] : [1, 1.2, 1.6, 2, 3, 4, 5, 6, 8, 10];
        return leads.Select(lead => lead * power).First(round => round >= highest);
    }

    private double XOf(int slot) => (slot + 0.5) * SlotWidth;

    private double YOf(double value) => 100 - (100 * value / top);
}
