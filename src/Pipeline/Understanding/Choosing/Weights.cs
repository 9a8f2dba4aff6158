using System.Globalization;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Choosing;

/// <summary>What each clue is worth. <c>tests/fit</c> writes the file from the labelled cases; a clue that it lacks counts for nothing.</summary>
internal static class Weights
{
    public const string Path = "Understanding/Choosing/weights.txt";

    private static readonly Dictionary<(string Choice, string Clue), double> All = WordFile.Lines([Path])
        .Select(entry => (entry.Section, Parts: entry.Line.Split(' ', 2)))
        .ToDictionary(entry => (entry.Section, entry.Parts[1]), entry => double.Parse(entry.Parts[0], CultureInfo.InvariantCulture));

    public static double Sum(string choice, IEnumerable<string> clues) => clues.Sum(clue => All.GetValueOrDefault((choice, clue)));
}
