using System.Diagnostics;
using System.Runtime.InteropServices;
using static System.FormattableString;

namespace GiftChat.Bench;

/// <summary>Prints each figure beside its target. A missed target is a finding and not a failure, since it depends on the machine.</summary>
internal static class Report
{
    public static void Machine()
    {
        var isDebug = typeof(Report).Assembly.GetCustomAttributes(false).OfType<DebuggableAttribute>().Any(debug => debug.IsJITOptimizerDisabled);
        Console.WriteLine($"{Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}.");
        Console.WriteLine(isDebug ? "This is a Debug build: use -c Release." : "The load generator shares these cores with the server.");
    }

    public static void Heading(string part) => Console.WriteLine($"\n{part}");

    public static void Figure(string name, double value, string unit, double? atMost = null, double? atLeast = null)
    {
        var target = atMost is not null ? Invariant($"at most {atMost}") : atLeast is not null ? Invariant($"at least {atLeast}") : null;
        var verdict = target is null ? "" : $"{target}: {(value > atMost || value < atLeast ? "MISSED" : "met")}";
        var digits = value < 1 && value > 0 ? 3 : value < 100 ? 2 : 0;
        Console.WriteLine(Invariant($"  {name,-66} {Math.Round(value, digits),9} {unit,-8} {verdict}").TrimEnd());
    }

    public static double Percentile(this IEnumerable<double> values, double share) =>
        values.Order().ToList() is { Count: > 0 } sorted
            ? sorted[(int)Math.Ceiling(share * sorted.Count) - 1]
            : throw new InvalidOperationException("Nothing was measured.");

    public static double Median(this IEnumerable<double> values) => values.Percentile(0.5);
}
