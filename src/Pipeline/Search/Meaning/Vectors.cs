using System.Numerics;
using System.Numerics.Tensors;

namespace GiftChat.Pipeline.Search.Meaning;

/// <summary>A vector for each product, at one byte a dimension: a quarter of the memory, and of the time to scan it.</summary>
internal sealed class Vectors(int count, int size)
{
    private readonly sbyte[] values = new sbyte[checked(count * size)];
    private readonly float[] lengths = new float[count];

    public int Count => count;

    public int Size => size;

    public ReadOnlySpan<sbyte> this[int row] => values.AsSpan(row * size, size);

    public static sbyte[] Quantize(ReadOnlySpan<float> vector)
    {
        var scaled = new float[vector.Length];
        TensorPrimitives.Multiply(vector, sbyte.MaxValue / Math.Max(Math.Abs(TensorPrimitives.MaxMagnitude(vector)), 1e-12f), scaled);
        TensorPrimitives.Round<float>(scaled, scaled);
        var bytes = new sbyte[vector.Length];
        TensorPrimitives.ConvertSaturating<float, sbyte>(scaled, bytes);
        return bytes;
    }

    public static float LengthOf(ReadOnlySpan<sbyte> vector) => MathF.Sqrt(Math.Max(Dot(vector, vector), 1));

    public void Set(int row, ReadOnlySpan<sbyte> vector)
    {
        vector.CopyTo(values.AsSpan(row * size, size));
        lengths[row] = LengthOf(vector);
    }

    public float Cosine(int row, ReadOnlySpan<sbyte> other, float otherLength) => Dot(this[row], other) / (lengths[row] * otherLength);

    // TensorPrimitives.Dot would add bytes up in a byte.
    private static int Dot(ReadOnlySpan<sbyte> left, ReadOnlySpan<sbyte> right)
    {
        var sums = Vector<int>.Zero;
        var at = 0;
        for (; at <= left.Length - Vector<sbyte>.Count; at += Vector<sbyte>.Count)
        {
            Vector.Widen(new Vector<sbyte>(left[at..]), out var leftLow, out var leftHigh);
            Vector.Widen(new Vector<sbyte>(right[at..]), out var rightLow, out var rightHigh);

            // Two products of at most 127 × 127 still fit in 16 bits.
            Vector.Widen((leftLow * rightLow) + (leftHigh * rightHigh), out var low, out var high);
            sums += low + high;
        }

        var sum = Vector.Sum(sums);
        for (; at < left.Length; at++)
        {
            sum += left[at] * right[at];
        }

        return sum;
    }
}
