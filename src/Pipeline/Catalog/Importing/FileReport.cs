using System.Globalization;
using GiftChat.Pipeline.Conversations;

namespace GiftChat.Pipeline.Catalog.Importing;

/// <param name="Value">The cell at fault.</param>
/// <param name="IsFault">The row is broken, as against being a draft or otherwise not for sale.</param>
internal sealed record LeftOut(string Reason, string Value = "", bool IsFault = false)
{
    public static readonly LeftOut NoName = new("no name");
    public static readonly LeftOut NoPrice = new("no price");
    public static readonly LeftOut Unpublished = new("a draft, archived, hidden or unpublished");
}

/// <summary>Some rows of a file: how many, and the first few.</summary>
internal sealed class RowTally(string rowWord)
{
    private const int Shown = 10;
    private readonly List<string> first = [];

    public int Count { get; private set; }

    public void Add(int row, string value = "")
    {
        if (Count++ < Shown)
        {
            first.Add(row.ToString(CultureInfo.InvariantCulture) + (value == "" ? "" : $" ({FileReport.Quote(value)})"));
        }
    }

    public override string ToString() =>
        $"{rowWord}{(Count == 1 ? "" : "s")} {string.Join(", ", first)}{(Count > Shown ? $" and {FileReport.Number(Count - Shown)} more" : "")}";
}

/// <summary>What became of a file's rows.</summary>
internal sealed class FileReport(string rowWord)
{
    private readonly OrderedDictionary<string, RowTally> leftOut = [];

    public int Taken { get; private set; }

    public int Faults { get; private set; }

    public RowTally SoldOut { get; } = new(rowWord);

    /// <summary>Products whose id another product already had.</summary>
    public RowTally Renamed { get; } = new(rowWord);

    public static string Quote(string value) => $"\"{PlainText.Shorten(value.Length > 200 ? value[..200] : value, 50)}\"";

    public static string Number(int count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Products(int count) => $"{Number(count)} product{(count == 1 ? "" : "s")}";

    public void Take(int row, Product product)
    {
        Taken++;
        if (!product.InStock)
        {
            SoldOut.Add(row);
        }
    }

    public void LeaveOut(int row, LeftOut why)
    {
        leftOut.TryAdd(why.Reason, new(rowWord));
        leftOut[why.Reason].Add(row, why.Value);
        Faults += why.IsFault ? 1 : 0;
    }

    public IEnumerable<string> Reasons() => leftOut.Select(entry => $"{Number(entry.Value.Count)} left out, {entry.Key}: {entry.Value}");

    public IEnumerable<string> Lines()
    {
        yield return $"{Products(Taken - SoldOut.Count)} taken";
        if (SoldOut.Count > 0)
        {
            yield return $"{Number(SoldOut.Count)} more out of stock, so not recommended: {SoldOut}";
        }

        if (Renamed.Count > 0)
        {
            yield return $"{Number(Renamed.Count)} given a longer id, as another product has the same one: {Renamed}";
        }

        foreach (var reason in Reasons())
        {
            yield return reason;
        }
    }
}
