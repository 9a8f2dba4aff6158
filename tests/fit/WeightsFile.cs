using System.Globalization;
using GiftChat.Pipeline.Understanding.Choosing;

namespace GiftChat.Fit;

internal static class WeightsFile
{
    public const string InSource = $"src/Pipeline/{Weights.Path}";

    public static void Write(IEnumerable<FileInfo> files, string path)
    {
        var choices = files.SelectMany(file => ReadingCase.In(File.ReadLines(file.FullName))).Where(item => item.IsRequest)
            .SelectMany(Examples.In).GroupBy(example => example.Choice);
        var lines = choices.SelectMany(choice => Fitting.Weights(choice).OrderBy(entry => entry.Key, StringComparer.Ordinal)
            .Select(entry => string.Create(CultureInfo.InvariantCulture, $"{entry.Value:+0.00;-0.00} {entry.Key}")).Prepend($"[{choice.Key}]")).ToList();
        const string Heading = "# Written by tests/fit from the labelled cases. Add a case and fit again instead of editing it.";
        File.WriteAllText(path, $"{Heading}\n{string.Join('\n', lines)}\n");
        Console.WriteLine($"Wrote {lines.Count} lines to {path}. Build again to use them.");
    }
}
