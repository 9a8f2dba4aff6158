using System.Globalization;
using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Catalog.Importing.Values;

internal static partial class SaleDates
{
    private static readonly DateTimeFormatInfo DayFirst = new() { ShortDatePattern = "dd/MM/yyyy" };

    /// <summary>Google's form: two dates with a slash between them.</summary>
    public static (string Start, string End) Split(string period) => period.Split('/', StringSplitOptions.TrimEntries) is [var start, var end]
        ? (start, end)
        : (period, "");

    /// <summary>Null when a date is unreadable, or when the answer hangs on whether 01/02/2027 is in January or February.</summary>
    public static bool? Include(DateTimeOffset now, string start, string end)
    {
        var hasStarted = IsUnset(start) ? true : Judge(start, date => date <= now);
        var hasEnded = IsUnset(end) ? false : Judge(end, date => (date.TimeOfDay == TimeSpan.Zero ? date.AddDays(1) : date) <= now);
        return hasStarted & !hasEnded;
    }

    // MySQL's empty date is all zeros.
    private static bool IsUnset(string text) => text == "" || text.StartsWith("0000", StringComparison.Ordinal);

    private static bool? Judge(string text, Func<DateTimeOffset, bool> test)
    {
        // A spreadsheet that has lost a date's format shows the days since 1900.
        if (double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var days) && days is > 30_000 and < 99_999)
        {
            return test(new(DateTime.FromOADate(days), TimeSpan.Zero));
        }

        DateTimeFormatInfo[] orders = Dotted().IsMatch(text) ? [DayFirst] : [DayFirst, DateTimeFormatInfo.InvariantInfo];
        var answers = orders
            .Select(order => DateTimeOffset.TryParse(text, order, DateTimeStyles.AssumeUniversal, out var date) ? test(Capped(date)) : (bool?)null)
            .OfType<bool>().Distinct().ToList();
        return answers is [var answer] ? answer : null;
    }

    // 9999-12-31 stands for "never", and has no next day.
    private static DateTimeOffset Capped(DateTimeOffset date) => date.Year > 9000 ? date.AddYears(-1) : date;

    [GeneratedRegex(@"^\d{1,2}\.\d{1,2}\.")]
    private static partial Regex Dotted();
}
