using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Turns the amounts of a message into one budget.</summary>
internal static class BudgetReader
{
    private const decimal Largest = 1_000_000;

    public static Budget? Read(IEnumerable<Quantity> amounts)
    {
        var meant = amounts.Where(amount => amount.Value <= Largest && !IsOtherMoney(amount)).ToList();
        var stated = meant.FindAll(IsStated);
        Budget? budget = null;
        foreach (var amount in stated.Count > 0 ? stated : meant.Take(1))
        {
            var next = Limits(amount);
            var isAfterthought = amount.First.Behind().Any(piece => piece.Is(Cue.Max, Cue.Correction)) || amount.After.Is(Cue.MaxAfter);
            budget = budget is null ? next : new Budget(budget.Min ?? next.Min, isAfterthought ? next.Max ?? budget.Max : budget.Max ?? next.Max);
        }

        return budget is { Min: > 0 } && !(budget.Min > budget.Max) ? budget : budget is { Max: > 0 } ? budget with { Min = null } : null;
    }

    private static bool IsStated(Quantity amount) => amount.High is not null || NumberRoles.IsBudgeted(amount)
        || Lead(amount).Is(Cue.Max, Cue.Min, Cue.Between) || amount.Before.Is(Cue.About) || amount.After.Is(Cue.MaxAfter, Cue.MinAfter, Cue.Budget);

    // "Last year I got him a $200 watch", "I earn $12 an hour"; but "Mum gave me $30" is there to be spent.
    public static bool IsOtherMoney(Quantity amount) => amount.After.Is(Cue.Rate) || amount.Last.After(piece => piece.IsContent).Is(Cue.Past)
        || amount.First.Behind().TakeWhile(piece => !piece.Is(Cue.Budget, Cue.Max, Cue.But, Cue.Comma, Cue.Want))
            .Any(piece => piece.Is(Cue.Owned, Cue.Past, Cue.Spent) && !(piece.Is(Cue.Aside) && piece == amount.Before));

    private static Piece Lead(Quantity amount) =>
        amount.First.Before(piece => piece.Is(Cue.Adverb, Cue.About, Cue.Article, Cue.Of, Cue.AgeIs, Cue.Dash) && !piece.Is(Cue.Max, Cue.Min));

    // "$50+" and "50 or more", but not "$50 + shipping" or the 25 of "25, at least 50".
    private static bool IsOpenEnded(Quantity amount) => amount.After is var mark
        && mark.Is(Cue.MinAfter) && (mark.IsGlued || !mark.Is(Cue.And)) && !mark.Next.Is(Cue.Number, Cue.Currency, Cue.Slash);

    // "Üle 40 ei tahaks kulutada".
    private static Piece? DenialAfter(Quantity amount) =>
        amount.After is var word && word.Is(Cue.Not) && !word.Next.IsContent && !word.Next.Is(Cue.Min, Cue.Max) ? word : null;

    private static Budget Limits(Quantity amount)
    {
        if (amount.High is { } high)
        {
            return new Budget(amount.Value, high);
        }

        var lead = Lead(amount);
        var isFloor = lead.Is(Cue.Min, Cue.From) || (!lead.Is(Cue.Max) && IsOpenEnded(amount));

        // "Not more than 60", "I can't go over 60": the denial belongs to the limit, not to a topic.
        var denial = !lead.Is(Cue.Min, Cue.Max) ? null : lead.Behind()
            .TakeWhile(piece => !piece.IsPunctuation && piece.Topic is null && !piece.Is(Cue.But, Cue.And, Cue.Number) && !piece.IsSomeone)
            .FirstOrDefault(piece => piece.Is(Cue.Not));
        denial ??= lead.Is(Cue.Min) ? DenialAfter(amount) : null;
        if (denial is not null && (isFloor || denial == lead.Previous || lead.Behind().Take(3).Any(piece => piece.Is(Cue.Budget))))
        {
            denial.IsTaken = true;
            isFloor = !isFloor;
        }

        // "More than 50" asks for no more cards, and "cheaper than 20" names its own limit.
        if (lead.Is(Cue.Min, Cue.Max))
        {
            lead.IsTaken = true;
        }

        return isFloor ? new Budget(amount.Value, null) : new Budget(null, amount.Value);
    }
}
