using System.Globalization;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using GiftChat.Pipeline.Understanding.Readers;

namespace GiftChat.Pipeline.Search.Meaning;

/// <summary>A linear classifier from the built-in embedder's vectors to the themes. <c>tests/fit</c> writes its file.</summary>
internal sealed class ThemeModel
{
    /// <summary>The class of all that points to no theme.</summary>
    public const string None = "none";

    public const string FileName = "Search/Meaning/theme-weights.txt";

    // How far a certain theme outweighs the text itself.
    private const float Pull = 1.5f;

    private readonly (string Theme, float Length, float Bias)[] classes;
    private readonly Vectors directions;

    public ThemeModel(string file)
    {
        var rows = file.Split('\n', StringSplitOptions.RemoveEmptyEntries).Where(line => line[0] != '#').Select(line => line.Split('\t')).ToArray();
        classes = Array.ConvertAll(rows, row => (row[0], float.Parse(row[1], CultureInfo.InvariantCulture), float.Parse(row[2], CultureInfo.InvariantCulture)));
        var weights = Array.ConvertAll(rows, row => Convert.FromBase64String(row[3]));
        directions = new Vectors(rows.Length, weights[0].Length);
        foreach (var (row, bytes) in weights.Index())
        {
            directions.Set(row, MemoryMarshal.Cast<byte, sbyte>(bytes));
        }
    }

    public static ThemeModel BuiltIn => field ??= new(EmbeddedFiles.ReadText(FileName));

    public IEnumerable<string> Themes => classes.Select(item => item.Theme).Where(theme => theme != None);

    public static string LineOf(string theme, ReadOnlySpan<float> weights, float bias) => string.Create(
        CultureInfo.InvariantCulture,
        $"{theme}\t{TensorPrimitives.Norm(weights):0.###}\t{bias:0.###}\t{Convert.ToBase64String(MemoryMarshal.AsBytes(Vectors.Quantize(weights).AsSpan()))}");

    public sbyte[]? DirectionOf(string theme) => Array.FindIndex(classes, item => item.Theme == theme) is >= 0 and var row ? directions[row].ToArray() : null;

    /// <summary>A text's vector, moved towards each likely theme by its chance.</summary>
    public sbyte[] Widen(sbyte[] text, IEnumerable<Hunch> hunches)
    {
        var sum = new float[text.Length];
        void Add(sbyte[] vector, float share) =>
            TensorPrimitives.MultiplyAdd(Array.ConvertAll(vector, value => (float)value), share / Vectors.LengthOf(vector), sum, sum);

        Add(text, 1);
        foreach (var hunch in hunches.Where(hunch => hunch.Theme != None))
        {
            Add(DirectionOf(hunch.Theme)!, Pull * hunch.Chance);
        }

        return Vectors.Quantize(sum);
    }

    /// <summary>Every class with its chance, the likeliest first.</summary>
    public IEnumerable<Hunch> Classify(sbyte[] text)
    {
        var length = Vectors.LengthOf(text);
        float[] chances = [.. classes.Select((item, row) => (item.Length * directions.Cosine(row, text, length)) + item.Bias)];
        TensorPrimitives.SoftMax(chances, chances);
        return classes.Zip(chances, (item, chance) => new Hunch(item.Theme, chance)).OrderByDescending(hunch => hunch.Chance);
    }
}
