namespace GiftChat.Fit;

/// <summary>Tries each case on weights fitted without it. It flatters the word lists and clues, which were written with the cases in view.</summary>
internal static class CrossValidation
{
    private const int Folds = 5;

    public static void Print(IReadOnlyList<FileInfo> files, bool showsMisses)
    {
        var examples = files
            .SelectMany(file => ReadingCase.In(File.ReadLines(file.FullName)).Where(item => item.IsRequest).Select(item => (File: file.Name, Case: item)))
            .SelectMany((entry, place) => Examples.In(entry.Case).Select(example => (entry.File, Fold: place % Folds, Example: example))).ToList();
        var results = examples.GroupBy(entry => (entry.Example.Choice, entry.Fold)).AsParallel().AsOrdered().SelectMany(part =>
        {
            var rest = examples.Where(entry => entry.Example.Choice == part.Key.Choice && entry.Fold != part.Key.Fold);
            var weights = Fitting.Weights(rest.Select(entry => entry.Example));
            return part.Select(entry =>
                (entry.File, entry.Example, Chosen: entry.Example.Options.MaxBy(option => option.Clues.Sum(weights.GetValueOrDefault))));
        }).ToList();

        foreach (var (file, example, chosen) in results.Where(result => showsMisses && !result.Chosen.IsRight))
        {
            Console.WriteLine($"{example.Choice}, {(example.Teaches ? "outweighed" : "not offered")}, {file}: {example.Case}\n    got {chosen.Text}");
        }

        foreach (var group in results.GroupBy(result => result.File).Concat(results.GroupBy(_ => "all")))
        {
            var shares = group.GroupBy(result => result.Example.Choice)
                .Select(choice => $"{choice.Key} {choice.Average(result => result.Chosen.IsRight ? 1 : 0):P1}");
            var whole = group.GroupBy(result => result.Example.Case).Average(choices => choices.All(result => result.Chosen.IsRight) ? 1 : 0);
            Console.WriteLine($"{group.Key}: {string.Join(", ", shares)}, all three {whole:P1}");
        }
    }
}
