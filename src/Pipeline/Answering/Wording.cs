using System.Text.RegularExpressions;
using GiftChat.Pipeline.Languages;

namespace GiftChat.Pipeline.Answering;

/// <summary>Phrases that vary without chance: <paramref name="Round"/> picks among <c>key</c>, <c>key.2</c>, <c>key.3</c>…</summary>
internal sealed partial record Wording(Phrases Phrases, int Round = 0)
{
    public string this[string key, params (string Name, object Value)[] values] =>
        SpareStop().Replace(Phrases[Variants(key).ElementAt(Round % Variants(key).Count()), values], "");

    /// <summary>Every way of saying it, in the order of the phrase file.</summary>
    public IEnumerable<string> All(string key, params (string Name, object Value)[] values) => Variants(key).Select(variant => Phrases[variant, values]);

    public static string Capitalised(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>The parts that are there, with a space between them.</summary>
    public static string Join(params IEnumerable<string?> parts) => string.Join(' ', parts.Where(part => !string.IsNullOrEmpty(part)));

    private IEnumerable<string> Variants(string key) =>
        Enumerable.InfiniteSequence(2, 1).Select(number => $"{key}.{number}").TakeWhile(variant => Phrases.Find(variant) is not null).Prepend(key);

    // A value may end a sentence by itself: "By Acme Inc." or a quoted exclamation.
    [GeneratedRegex(@"(?<=[!?…][”“]|[^.]\.)\.$")]
    private static partial Regex SpareStop();
}
