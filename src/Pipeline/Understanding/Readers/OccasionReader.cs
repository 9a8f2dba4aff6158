using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

internal static class OccasionReader
{
    /// <summary>The first occasion that lies ahead; failing that, what the circumstances point to.</summary>
    public static string? Read(Message message, Person? recipient, bool isBirthday)
    {
        var named = message.All(Cue.Occasion).Where(piece => IsAhead(piece) && !IsShoppersOwn(piece, recipient))
            .Select(piece => piece.ValueOf(Cue.Occasion)).Distinct().ToList();
        var hint = message.All(Cue.Hint).FirstOrDefault(piece => IsAhead(piece) && !IsShoppersOwn(piece, recipient)
            && (!piece.Is(Cue.AgeIs) || LeadsToAge(piece)));

        // An anniversary may mention the wedding, and a thank-you at Christmas is a Christmas gift.
        return named.OrderBy(occasion => occasion is "other" or "thank-you" || (occasion == "wedding" && named.Contains("anniversary"))).FirstOrDefault()
            ?? (isBirthday ? "birthday" : hint?.ValueOf(Cue.Hint) ?? (message.All(Cue.Thanks).Any(IsForSomeone) ? "thank-you" : null));
    }

    // "Swim coach thank you" and "how to thank her" are not said to us.
    private static bool IsForSomeone(Piece thanks) => thanks.Previous.IsSomeone
        || (thanks.Next.Is(Cue.Pronoun) && !thanks.Next.Is(Cue.Subject) && thanks.Previous.Is(Cue.Me, Cue.To));

    // "Turning" means a birthday only in "turning 30".
    private static bool LeadsToAge(Piece verb) =>
        verb.Ahead().Take(4).TakeWhile(next => !next.IsPunctuation).Any(next => next.Number is not null && !next.Next.Is(Cue.Currency));

    // "For my birthday", "since we moved in". A couple shares the second kind.
    private static bool IsShoppersOwn(Piece occasion, Person? recipient) => recipient is { Relation: not (null or "self") }
        && ((occasion.Previous.Is(Cue.My) && occasion.ValueOf(Cue.Occasion) == "birthday")
            || (occasion.Previous.Is(Cue.Me) && !occasion.Is(Cue.AgeIs) && !Kinship.MayBeOne(recipient.Relation, "partner")));

    // Not "last year for Christmas", "not for her birthday" or "she loves Christmas".
    private static bool IsAhead(Piece occasion) => !occasion.Next.Is(Cue.Past)
        && !occasion.Before(piece => piece.Is(Cue.For, Cue.Article, Cue.Their)).Is(Cue.Not, Cue.Dislike, Cue.Forget, Cue.Without)
        && !(occasion.Previous.Is(Cue.Like) && occasion.Is(Cue.Occasion))
        && !occasion.Behind().TakeWhile(piece => !piece.Is(Cue.But, Cue.Comma, Cue.Want, Cue.And))
            .Any(piece => piece.Is(Cue.Past) || (piece.Is(Cue.Owned) && piece.Previous.Is(Cue.Me)));
}
