using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>A bare number has nothing beside it to say what it is.</summary>
internal enum Role { None, Age, Money, Bare }

/// <summary>Tells an age from an amount, and both from dates, sizes, counts and lengths of time.</summary>
internal static class NumberRoles
{
    public static Role Of(Quantity quantity)
    {
        var (before, after) = (quantity.Before, quantity.After);
        if (quantity.Currency is not null)
        {
            return Role.Money;
        }

        if (after.Is(Cue.Old) || (after.Is(Cue.Years, Cue.Months, Cue.Weeks) && after.Next.Is(Cue.Old)))
        {
            return Role.Age;
        }

        if (after.Is(Cue.Years, Cue.Months, Cue.Weeks))
        {
            return after.Is(Cue.Weeks) || IsLengthOfTime(quantity) ? Role.None : Role.Age;
        }

        if (after.Is(Cue.Measure) || before.Is(Cue.Label) || IsDate(quantity) || IsTextSpeak(quantity)
            || (quantity.IsInWords && quantity.Value == 1 && !before.Is(Cue.AgeIs)))
        {
            return Role.None;
        }

        var lead = quantity.First.Before(piece => piece.Is(Cue.Adverb, Cue.About) && !piece.Is(Cue.AgeIs));
        var saysBudget = after.Is(Cue.MaxAfter, Cue.Budget) && !after.Next.Is(Cue.Number, Cue.Currency, Cue.Adverb, Cue.AgeIs, Cue.Max, Cue.About, Cue.Of);
        if (lead.Is(Cue.Max) || saysBudget || (IsBudgeted(quantity) && !Counts(quantity)))
        {
            return IsUpperAge(quantity) ? Role.Age : Role.Money;
        }

        var saysAge = lead.Is(Cue.AgeIs) || (lead.Is(Cue.Of) && lead.Previous.Is(Cue.Stranger) && quantity.Value > 10);
        if (LetterBeside(quantity) is not null || (saysAge && !Counts(quantity)) || after.ValueOf(Cue.Occasion) == "birthday")
        {
            return Role.Age;
        }

        if (Counts(quantity) && !lead.IsSomeone)
        {
            return Role.None;
        }

        // "Dad, 60+" may still be an age.
        var isFloor = lead.Is(Cue.Min, Cue.Between) || (lead.Is(Cue.From) && lead.Previous.IsPunctuation)
            || (after.Is(Cue.MinAfter) && !quantity.First.Before(piece => piece.IsPunctuation).IsSomeone);
        return isFloor ? Role.Money : quantity.IsLikeAYear ? Role.None : Role.Bare;
    }

    /// <summary>The F or M of "25F", "F25", "25/f" and "F, 25".</summary>
    public static Piece? LetterBeside(Quantity quantity) => quantity.High is not null && quantity.High - quantity.Value > 10 ? null
        : quantity.After.Is(Cue.Letter) ? quantity.After
        : quantity.Before.Is(Cue.Letter) && !quantity.Before.Previous.Is(Cue.Number) ? quantity.Before
        : quantity.After.Is(Cue.Slash, Cue.Comma) && quantity.After.Next.Is(Cue.Letter) ? quantity.After.Next
        : quantity.Before.Is(Cue.Slash, Cue.Comma, Cue.Dash) && quantity.Before.Previous is var letter && letter.Is(Cue.Letter)
            && !letter.Before(piece => piece.IsPunctuation).Is(Cue.Number) ? letter
        : null;

    /// <summary>A word such as "budget" or "spend" leads up to it.</summary>
    public static bool IsBudgeted(Quantity quantity) => quantity.First.Behind()
        .TakeWhile(piece => !piece.Is(Cue.Number, Cue.Comma, Cue.Subject, Cue.Letter, Cue.Close, Cue.Drop) && !piece.IsSomeone)
        .Take(6).Any(piece => piece.Is(Cue.Budget));

    // "2 cats", "my 2 best friends", "8 of us". In "19 brother" and "55 gardening" the number counts nothing.
    private static bool Counts(Quantity quantity)
    {
        var noun = quantity.Last.After(piece => piece.Class == WordClass.Adjective || (piece.Is(Cue.Filler) && piece.Next.IsSomeone));
        var isNoun = (noun.IsContent || noun.IsSomeone || noun.Is(Cue.Gift)) && !noun.Is(Cue.Like, Cue.Adverb);
        return quantity.High is null
            && (noun.Is(Cue.Of) || (isNoun && (noun.IsPlural || quantity.Value < 5)) || (quantity.IsInWords && (isNoun || noun.Is(Cue.Filler)) && !noun.Is(Cue.To)));
    }

    // "Something 4 my bro".
    private static bool IsTextSpeak(Quantity quantity) => quantity.Value is 2 or 4 && quantity.After.Is(Cue.My) && quantity.After.Next.IsSomeone;

    private static bool IsDate(Quantity quantity) => (quantity.After.Is(Cue.Slash) && quantity.After.Next.Number <= 31 && quantity.Value <= 31)
        || (quantity.Before.Is(Cue.Slash) && quantity.Before.Previous.Number <= 31 && quantity.Value <= 31)
        || (quantity.High <= 31 && quantity.First.Next.Is(Cue.Slash) && !IsBudgeted(quantity) && !quantity.Before.Is(Cue.Max, Cue.About));

    // "Toys for kids under 5".
    private static bool IsUpperAge(Quantity quantity) =>
        quantity.Value <= 12 && quantity.Before.Previous is var who && Kinship.IsYoung(who.ValueOf(Cue.Stranger)) && who.IsPlural;

    private static bool IsLengthOfTime(Quantity quantity)
    {
        var lead = quantity.First.Before(piece => piece.Is(Cue.Adverb, Cue.About, Cue.Min, Cue.Max, Cue.Article) && !piece.Is(Cue.AgeIs));
        var rest = quantity.After.Next;
        var isTogether = lead.IsSomeone && lead.Previous.Is(Cue.My) && lead.Previous.Previous.Is(Cue.With);
        if (isTogether || rest.Is(Cue.LastingAfter) || rest.ValueOf(Cue.Occasion) is "anniversary" or "wedding")
        {
            return true;
        }

        var isOfChild = lead.Is(Cue.Of) && Kinship.IsYoung(lead.Previous.ValueOf(Cue.Stranger) ?? lead.Previous.ValueOf(Cue.Person));
        var isAge = rest.IsSomeone || isOfChild || lead.IsSomeone || lead.Is(Cue.AgeIs, Cue.Letter)
            || (lead.IsPunctuation && (rest.IsPunctuation || rest.Is(Cue.Like, Cue.Max, Cue.And, Cue.Letter)))
            || (lead.Is(Cue.For) && lead.Previous.Is(Cue.Gift));
        return !isAge;
    }
}
