using System.Numerics.Tensors;
using GiftChat.Pipeline.Search.Meaning;

namespace GiftChat.Fit;

internal enum Source { Sentence, Name, Good }

/// <param name="Vector">Of length 1.</param>
internal sealed record ThemeExample(string Theme, Source Source, float[] Vector);

/// <summary>
/// Each theme starts as the mean of its sentences, names and goods, and a little logistic regression then tells neighbours apart.
/// With so few examples a theme, more of it only learns them by heart.
/// </summary>
internal sealed class ThemeFitting
{
    private const int Epochs = 4;
    private const float Length = 20, Rate = 0.4f, NoneBias = 4, LeastError = 0.002f;

    // By source.
    private static readonly float[] Shares = [1, 0.5f, 0.4f];

    private ThemeFitting(List<ThemeExample> examples)
    {
        var usual = MeanOf([.. examples.Where(example => example.Source == Source.Sentence)]);
        Classes = [.. examples.GroupBy(example => example.Theme).Select(theme =>
        {
            var weights = new float[usual.Length];
            foreach (var source in theme.GroupBy(example => example.Source))
            {
                var mean = MeanOf([.. source]);
                TensorPrimitives.Subtract(mean, usual, mean);
                TensorPrimitives.MultiplyAdd(mean, Shares[(int)source.Key] / TensorPrimitives.Norm(mean), weights, weights);
            }

            TensorPrimitives.Multiply(weights, Length / TensorPrimitives.Norm(weights), weights);
            return (theme.Key, weights, theme.Key == ThemeModel.None ? NoneBias : 0);
        })];
    }

    public (string Theme, float[] Weights, float Bias)[] Classes { get; }

    public static ThemeFitting To(List<ThemeExample> examples)
    {
        var (fitting, order, random) = (new ThemeFitting(examples), examples.Where(example => example.Source != Source.Good).ToArray(), new Random(1));
        for (var epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(order);
            Array.ForEach(order, example => fitting.Learn(example, Rate * (Epochs - epoch) / Epochs));
        }

        return fitting;
    }

    private static float[] MeanOf(List<ThemeExample> examples)
    {
        var mean = new float[examples[0].Vector.Length];
        examples.ForEach(example => TensorPrimitives.MultiplyAdd(example.Vector, 1f / examples.Count, mean, mean));
        return mean;
    }

    private void Learn(ThemeExample example, float rate)
    {
        var chances = Array.ConvertAll(Classes, item => TensorPrimitives.Dot(item.Weights, example.Vector) + item.Bias);
        TensorPrimitives.SoftMax(chances, chances);
        for (var at = 0; at < Classes.Length; at++)
        {
            ref var item = ref Classes[at];
            var error = (item.Theme == example.Theme ? 1 : 0) - chances[at];
            if (Math.Abs(error) >= LeastError)
            {
                TensorPrimitives.MultiplyAdd(example.Vector, rate * error, item.Weights, item.Weights);
                item.Bias += item.Theme == ThemeModel.None ? 0.05f * rate * error : 0;
            }
        }
    }
}
