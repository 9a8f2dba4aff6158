using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

internal static class OccasionReader
{
    /// <summary>The first occasion that lies ahead; failing that, what the circumstances point to.</summary>
    public static string? Read(Message message)
    {
        var named = message.All(Cue.Occasion).Where(IsAhead).Select(piece => piece.ValueOf(Cue.Occasion)).ToList();
        var hinted = message.All(Cue.Hint).Where(piece => IsAhead(piece) && (!piece.Is(Cue.AgeIs) || piece.Ahead().Take(4).TakeWhile(next => !next.IsPunctuation).Any(next => next.Number is not null && !next.Next.Is(Cue.Currency))));

        // "Ten years since our wedding" is an anniversary, and a thank-you at Christmas is a Christmas gift.
        return named.OrderBy(occasion => occasion is "other" or "thank-you" || (occasion == "wedding" && named.Contains("anniversary"))).FirstOrDefault()
            ?? (message.All(Cue.Ordinal).Any(AgeReader.IsBirthday) ? "birthday" : hinted.FirstOrDefault()?.ValueOf(Cue.Hint));
    }

    private static bool IsAhead(Piece occasion) => !occasion.Before(piece => piece.Is(Cue.For, Cue.Article, Cue.Their)).Is(Cue.Not, Cue.Like, Cue.Dislike, Cue.Forget, Cue.Without)
        && !occasion.Behind().TakeWhile(piece => !piece.Is(Cue.But, Cue.Comma, Cue.Want, Cue.And)).Any(piece => piece.Is(Cue.Past))
        && !occasion.Next.Is(Cue.Past);
}
