using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Choosing;

/// <summary>Clues that any stretch of a message has. Most name cues and not words, so their weights serve every language.</summary>
internal static class Clue
{
    public static string? If(bool holds, string clue) => holds ? clue : null;

    /// <summary>The first of the limits that the value does not pass, so that near values share a weight.</summary>
    public static string Band(decimal value, params ReadOnlySpan<int> limits)
    {
        foreach (var limit in limits)
        {
            if (value <= limit)
            {
                return $"to {limit}";
            }
        }

        return $"over {limits[^1]}";
    }

    public static string Length(Message message) => message.IsTerse ? "terse" : message.IsStory ? "story" : "middling";

    /// <summary>The one thing that best says what a piece is.</summary>
    public static string Kind(Piece piece) => piece == Piece.Edge ? "edge"
        : piece.Meanings.Count > 0 ? piece.Meanings[0].Cue.ToString()
        : piece.IsGoods ? "goods" : piece.Topic is not null ? "topic" : piece.IsName ? "name" : $"plain-{piece.Class}";

    public static IEnumerable<string> Kinds(Piece piece) =>
        piece.Meanings.Where(meaning => meaning.Cue != Cue.Gender).Select(meaning => meaning.Cue.ToString()).Prepend(Kind(piece));

    /// <summary>What stands before <paramref name="first"/> and after <paramref name="last"/>, exactly when near and loosely when further off.</summary>
    public static IEnumerable<string> Around(Piece first, Piece last) =>
    [
        .. Side("before", first.Previous, first.Previous.Previous, [.. first.Behind()]),
        .. Side("after", last.Next, last.Next.Next, [.. last.Ahead()]),
        $"between {Kind(first.Previous)} {Kind(last.Next)}",
    ];

    private static IEnumerable<string> Side(string side, Piece next, Piece second, List<Piece> sentence)
    {
        var weighty = sentence.FindAll(piece => !IsSlight(piece));
        var clause = sentence.TakeWhile(piece => !piece.IsPunctuation && !piece.Is(Cue.But, Cue.And, Cue.Number) && !piece.IsSomeone).ToList();
        return
        [
            .. Kinds(next).Select(kind => $"{side} 1 {kind}"),
            .. Kinds(second).Select(kind => $"{side} 2 {kind}"),
            $"{side} pair {Kind(next)} {Kind(second)}",
            $"{side} weighty {string.Join(' ', weighty.Take(1).Select(Kind))}".TrimEnd(),
            $"{side} weighty pair {string.Join(' ', weighty.Take(2).Select(Kind))}".TrimEnd(),
            .. clause.SelectMany(Kinds).Select(kind => $"{side} in clause {kind}"),
            .. Words(weighty.Take(1).Concat(sentence.Take(1))).Select(word => $"{side} \"{word}\""),
        ];
    }

    private static bool IsSlight(Piece piece) => piece.Meanings is [{ Cue: Cue.Adverb or Cue.Filler or Cue.Article or Cue.About }];

    // People, numbers and hobbies count by their kind alone, or the weights would learn who likes what.
    private static IEnumerable<string> Words(IEnumerable<Piece> pieces) => pieces.Where(piece => piece is { Topic: null, Number: null, IsSomeone: false })
        .SelectMany(piece => piece.Tokens).Where(token => token.IsWord).Select(token => token.Key);
}
