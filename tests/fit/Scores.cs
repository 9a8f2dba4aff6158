using System.Diagnostics;

namespace GiftChat.Fit;

/// <summary>How many cases of each file the built reader gets right, from message to brief.</summary>
internal static class Scores
{
    public static void Print(IEnumerable<FileInfo> files, bool showsMisses)
    {
        foreach (var file in files)
        {
            var results = ReadingCase.In(File.ReadLines(file.FullName)).Select(Try).ToList();
            if (results.Count == 0)
            {
                Console.WriteLine($"{file.Name}: no cases");
                continue;
            }

            foreach (var (item, misses, _) in results.Where(result => showsMisses && result.Misses.Count > 0))
            {
                Console.WriteLine($"{item}\n    {string.Join("; ", misses)}");
            }

            string Share(params string[] keys) =>
                $"{results.Average(result => result.Misses.Exists(miss => keys.Any(key => miss.StartsWith(key, StringComparison.Ordinal))) ? 0 : 1):P1}";
            Console.WriteLine($"{file.Name}: {results.Count} cases; recipient {Share("to:")}, age {Share("age:")}, budget {Share("min:", "max:")}, "
                + $"all three {Share("to:", "age:", "min:", "max:")}, everything labelled {Share("")}; "
                + $"median {results.Select(result => result.Milliseconds).Order().ElementAt(results.Count / 2):F2} ms");
        }
    }

    private static (ReadingCase Case, List<string> Misses, double Milliseconds) Try(ReadingCase item)
    {
        var clock = Stopwatch.StartNew();
        var reading = new Chat().Say(item.Messages);
        clock.Stop();
        return (item, [.. item.Misses(reading)], clock.Elapsed.TotalMilliseconds);
    }
}
