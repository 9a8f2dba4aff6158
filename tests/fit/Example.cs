using GiftChat.Pipeline.Understanding.Choosing;

namespace GiftChat.Fit;

/// <summary>One choice that a case puts to the reader: the clues of each option, and whether the label allows it.</summary>
internal sealed record Example(ReadingCase Case, string Choice, IReadOnlyList<(IReadOnlyList<string> Clues, bool IsRight, string Text)> Options)
{
    public static Example Of<T>(ReadingCase item, Choice<T> choice, Func<T, bool> isRight, Func<T, string> describe) =>
        new(item, choice.Name, [.. choice.Options.Select(option => (option.Clues, isRight(option.Value), describe(option.Value)))]);

    /// <summary>With no right option, or no wrong one, there is nothing to learn.</summary>
    public bool Teaches => Options.Any(option => option.IsRight) && Options.Any(option => !option.IsRight);
}
