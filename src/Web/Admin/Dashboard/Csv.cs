using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using GiftChat.Pipeline.Conversations;

namespace GiftChat.Web.Admin.Dashboard;

internal static partial class Csv
{
    /// <summary>With a byte-order mark, without which Excel takes UTF-8 for the system's code page.</summary>
    public static byte[] Of(Report report) => Encoding.UTF8.GetBytes(
        "\uFEFF" + string.Concat(report.Rows.Prepend([.. report.Columns]).Select(row => string.Join(',', row.Select(Field)) + "\r\n")));

    private static string Field(object? cell) => cell switch
    {
        null => "",
        Moment moment => moment.At.ToString(moment.IsWholeDay ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
        IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
        _ => $"\"{FormulaStart().Replace(PlainText.OneLine($"{cell}"), "'").Replace("\"", "\"\"")}\"",
    };

    // Where the decimal mark is a comma, a spreadsheet splits at semicolons, so a cell may also begin after one.
    [GeneratedRegex("""(?<=^|;)(?=[\s"\p{Cf}]*[-=+@＝＋－＠])""")]
    private static partial Regex FormulaStart();
}
