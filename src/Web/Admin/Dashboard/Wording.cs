using System.Globalization;
using GiftChat.Pipeline.Monitoring;

namespace GiftChat.Web.Admin.Dashboard;

/// <summary>Figures and codes as the owner reads them, whatever the server's locale.</summary>
internal static class Wording
{
    private const string Unknown = "–";

    private static readonly CultureInfo Plain = CultureInfo.InvariantCulture;

    public static string Cell(object? cell) => cell switch
    {
        null => Unknown,
        Moment moment => moment.At.ToString(moment.IsWholeDay ? "ddd d MMM" : "d MMM, HH:mm", Plain),
        IFormattable number => number.ToString("N0", Plain),
        _ => $"{cell}",
    };

    public static string Tick(Moment moment) => moment.At.ToString(moment.IsWholeDay ? "d MMM" : "HH:mm", Plain);

    public static string Compact(double value) => value switch
    {
        >= 1e6 => (value / 1e6).ToString("0.#M", Plain),
        >= 1e3 => (value / 1e3).ToString("0.#k", Plain),
        _ => value.ToString("0.#", Plain),
    };

    public static string Duration(double? milliseconds) => milliseconds switch
    {
        null => Unknown,
        >= 1000 => (milliseconds.Value / 1000).ToString("0.#\u00a0s", Plain),
        _ => milliseconds.Value.ToString("0\u00a0ms", Plain),
    };

    public static string Percent(double? share) => share?.ToString("0.#%", Plain) ?? Unknown;

    public static string Percent(long part, long whole) => whole == 0 ? Unknown : ((double)part / whole).ToString("0%", Plain);

    public static string Counted(long count, string noun) => $"{Cell(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary><c>nothing-found</c> as "Nothing found".</summary>
    public static string Words(string label) => label.Length == 0 ? label : char.ToUpperInvariant(label[0]) + label[1..].Replace('-', ' ');

    public static string Title(this Alert alert) => alert switch
    {
        _ when alert == Alert.Timeouts => "Time-outs",
        _ when alert == Alert.Slow => "First chunk, p95",
        _ => Words(alert.Name),
    };

    public static string Figure(this Alert alert, double? value) => alert == Alert.Slow ? Duration(value) : Percent(value);
}
