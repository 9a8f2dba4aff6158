using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Turns the amounts of a message into one budget.</summary>
internal static class BudgetReader
{
    private const decimal Largest = 1_000_000;

    /// <param name="amounts">None, one, or the two ends of a range.</param>
    public static Budget? Of(Quantity[] amounts)
    {
        var limits = Array.ConvertAll(amounts, Limits);
        var (min, max) = (limits.Min(limit => limit.Min > 0 ? limit.Min : null), limits.Max(limit => limit.Max));
        return (max ?? min) is > 0 and <= Largest && !(min > max) ? new Budget(min, max) : null;
    }

    /// <summary>Also uses up the words of the limit: "more than 50" asks for no more cards, and "not over 60" denies no topic.</summary>
    public static Budget? Take(Quantity[] amounts)
    {
        foreach (var amount in amounts.Where(amount => Lead(amount).Is(Cue.Min, Cue.Max)))
        {
            Lead(amount).IsTaken = true;
            Denial(amount)?.IsTaken = true;
        }

        return Of(amounts);
    }

    /// <summary>"At least 20, and no more than 50".</summary>
    public static bool AreTwoEnds(Quantity one, Quantity other) =>
        (Limits(one), Limits(other)) is ({ Max: null }, { Min: null }) or ({ Min: null }, { Max: null }) && Of([one, other]) is not null;

    // "Last year I got him a $200 watch", "I earn $12 an hour"; but "Mum gave me $30" is there to be spent.
    public static bool IsOtherMoney(Quantity amount) => amount.After.Is(Cue.Rate) || amount.Last.After(piece => piece.IsContent).Is(Cue.Past)
        || amount.First.Behind().TakeWhile(piece => !piece.Is(Cue.Budget, Cue.Max, Cue.But, Cue.Comma, Cue.Want))
            .Any(piece => piece.Is(Cue.Owned, Cue.Past, Cue.Spent) && !(piece.Is(Cue.Aside) && piece == amount.Before));

    private static Piece Lead(Quantity amount) =>
        amount.First.Before(piece => piece.Is(Cue.Adverb, Cue.About, Cue.Article, Cue.Of, Cue.AgeIs, Cue.Dash) && !piece.Is(Cue.Max, Cue.Min));

    // "$50+" and "50 or more", but not "$50 + shipping" or the 25 of "25, at least 50".
    private static bool IsOpenEnded(Quantity amount) => amount.After is var mark
        && mark.Is(Cue.MinAfter) && (mark.IsGlued || !mark.Is(Cue.And))
        && !mark.Next.Is(Cue.Number, Cue.Slash) && !(mark.Next.Is(Cue.Currency) && mark.Next.Next.Is(Cue.Number));

    // "Üle 40 euro ma kulutada ei tahaks", but not "üle 40, mitte küünlaid". English never puts the denial last.
    private static Piece? DenialAfter(Quantity amount) => amount.Last.Ahead()
        .TakeWhile(piece => !piece.IsPunctuation && !piece.Is(Cue.And, Cue.But) && piece.Topic is null)
        .FirstOrDefault(word => word.Is(Cue.Not) && word.Grammar != Lexicon.English.Grammar
            && word.Next.Topic is null && !word.Next.Is(Cue.Min, Cue.Max, Cue.Like, Cue.Adverb));

    private static bool IsFloor(Quantity amount) => Lead(amount) is var lead && (lead.Is(Cue.Min, Cue.From) || (!lead.Is(Cue.Max) && IsOpenEnded(amount)));

    // The "not" of "not more than 60" and "I can't go over 60", which turns the limit round.
    private static Piece? Denial(Quantity amount)
    {
        var lead = Lead(amount);
        var denial = !lead.Is(Cue.Min, Cue.Max) ? null : lead.Behind()
            .TakeWhile(piece => !piece.IsPunctuation && piece.Topic is null && !piece.Is(Cue.But, Cue.And, Cue.Number) && !piece.IsSomeone)
            .FirstOrDefault(piece => piece.Is(Cue.Not));
        denial ??= lead.Is(Cue.Min) ? DenialAfter(amount) : null;
        return IsFloor(amount) || denial == lead.Previous || lead.Behind().Take(3).Any(piece => piece.Is(Cue.Budget)) ? denial : null;
    }

    private static Budget Limits(Quantity amount) => amount.High is { } high ? new(amount.Value, high)
        : IsFloor(amount) == (Denial(amount) is null) ? new(amount.Value, null)
        : new(null, amount.Value);
}
