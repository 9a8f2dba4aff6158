namespace GiftChat.Fit;

/// <summary>Logistic regression over the options of one choice: makes the right ones likely while keeping the weights small.</summary>
internal static class Fitting
{
    private const int Rounds = 150, FewestSightings = 3;
    private const double Step = 0.5, Shrinkage = 0.3, Sparsity = 0.2;

    public static Dictionary<string, double> Weights(IEnumerable<Example> examples)
    {
        var lessons = examples.Where(example => example.Teaches).ToList();
        var clues = lessons.SelectMany(lesson => lesson.Options.SelectMany(option => option.Clues).Distinct()).CountBy(clue => clue)
            .Where(count => count.Value >= FewestSightings).Select(count => count.Key).ToList();
        var places = clues.Index().ToDictionary(clue => clue.Item, clue => clue.Index);
        var numbered = lessons.ConvertAll(lesson => lesson.Options
            .Select(option => (option.Clues.Where(places.ContainsKey).Select(clue => places[clue]).ToArray(), option.IsRight)).ToArray());

        var (weights, squares) = (new double[clues.Count], new double[clues.Count]);
        for (var round = 0; round < Rounds; round++)
        {
            var slopes = new double[clues.Count];
            numbered.ForEach(options => AddSlopes(options, weights, slopes));
            for (var clue = 0; clue < clues.Count; clue++)
            {
                // AdaGrad, and then a pull to zero that leaves out the clues that say little.
                squares[clue] += slopes[clue] * slopes[clue];
                var step = Step / Math.Sqrt(1 + squares[clue]);
                var moved = weights[clue] + (step * slopes[clue]);
                weights[clue] = Math.Sign(moved) * Math.Max(0, Math.Abs(moved) - (step * Sparsity)) / (1 + (step * Shrinkage));
            }
        }

        return clues.Zip(weights, (clue, weight) => KeyValuePair.Create(clue, Math.Round(weight, 2))).Where(entry => entry.Value != 0).ToDictionary();
    }

    // A clue gains by how likely its option is among the right ones, and loses by how likely it is among all.
    private static void AddSlopes((int[] Clues, bool IsRight)[] options, double[] weights, double[] slopes)
    {
        var scores = Array.ConvertAll(options, option => option.Clues.Sum(clue => weights[clue]));
        var top = scores.Max();
        var odds = Array.ConvertAll(scores, score => Math.Exp(score - top));
        var (all, right) = (odds.Sum(), odds.Where((_, place) => options[place].IsRight).Sum());
        foreach (var (place, option) in options.Index())
        {
            var slope = (option.IsRight ? odds[place] / right : 0) - (odds[place] / all);
            Array.ForEach(option.Clues, clue => slopes[clue] += slope);
        }
    }
}
