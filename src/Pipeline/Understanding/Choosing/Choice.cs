namespace GiftChat.Pipeline.Understanding.Choosing;

/// <summary>One way to read a message, and everything about it that may speak for or against it.</summary>
internal sealed record Option<T>(T Value, IReadOnlyList<string> Clues)
{
    public Option(T value, IEnumerable<string?> clues)
        : this(value, [.. clues.OfType<string>().Distinct()])
    {
    }
}

/// <summary>A question that no single rule settles, such as which of the people gets the gift. The weights of the clues decide.</summary>
/// <param name="Name">Its section of the weights file.</param>
internal sealed record Choice<T>(string Name, IReadOnlyList<Option<T>> Options)
{
    public T Best() => Options is [var only] ? only.Value : Options.MaxBy(option => Weights.Sum(Name, option.Clues))!.Value;
}
