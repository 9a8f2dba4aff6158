using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Finds names made of everyday words with capitals, such as "Bad Religion", whose words mean nothing apart.</summary>
internal static class Titles
{
    public static bool Has(Piece word) => Joins(word.Previous, word) || Joins(word, word.Next);

    public static bool Joins(Piece first, Piece second) => MayBeIn(first) && MayBeIn(second) && (first.IsContent || second.IsContent)
        && !first.Is(Cue.Stranger) && first.Behind().Any(piece => piece.Is(Cue.Like, Cue.By));

    private static bool MayBeIn(Piece word) => word is { IsName: true, Maker: null, Kind: not TopicKind.Name, IsTaken: false }
        && word.Text.Any(char.IsLower) && (word.IsContent || word.Is(Cue.Filler, Cue.Stranger));
}
