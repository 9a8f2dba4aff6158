using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>A number or a range, with the currency sign that belongs to it.</summary>
internal sealed record Quantity(Piece First, Piece Last, decimal Value)
{
    /// <summary>The top of a range.</summary>
    public decimal? High { get; init; }

    public Piece? Currency { get; init; }

    public Piece Before => First.Previous;

    public Piece After => Last.Next;

    /// <summary>What the words right beside it make of it.</summary>
    public Role Role { get; init; }

    public bool IsWhole => Value % 1 == 0;

    public bool IsLikeAYear => Value is > 1900 and < 2100 && Value % 100 != 0;

    public bool IsRough => Before.Is(Cue.About);

    public bool IsInWords { get; init; }

    public static List<Quantity> In(Message message)
    {
        var found = new List<Quantity>();
        foreach (var number in message.All(Cue.Number))
        {
            var quantity = Around(number, found.LastOrDefault());
            if (found is [.., { High: null } low] && (Thousands(low, quantity) ?? Range(low, quantity)) is { } joined)
            {
                found[^1] = joined;
            }
            else
            {
                found.Add(quantity);
            }
        }

        return found.ConvertAll(quantity => quantity with { Role = NumberRoles.Of(quantity) });
    }

    private static Quantity Around(Piece number, Quantity? earlier)
    {
        var first = number.Previous.Is(Cue.Currency) && number.Previous != earlier?.Last ? number.Previous : number;
        var isRounded = number.Next.Is(Cue.Ish) || (number.Next.Is(Cue.MinAfter) && number.Next.Next.Is(Cue.Years, Cue.Old, Cue.Measure));
        var last = isRounded ? number.Next : number;

        // In "25 $50" the sign goes with the number it touches.
        var sign = last.Next.Is(Cue.Currency) && (last.Next.IsGlued || !(last.Next.Next.Is(Cue.Number) && last.Next.Next.IsGlued)) ? last.Next : null;
        var currency = sign ?? (first == number ? null : first);
        return new Quantity(first, sign ?? last, number.Number!.Value) { Currency = currency, IsInWords = number.Tokens[0].IsWord };
    }

    // "Kuni 1 200 €". Without the cue, "son 5 100 euros" would be one amount.
    private static Quantity? Thousands(Quantity lead, Quantity rest) =>
        lead is { Value: < 10, IsInWords: false, IsWhole: true } && lead.Last.Is(Cue.Number) && lead.After == rest.First
        && rest.First.Number is >= 100 and < 1000 && (lead.Currency is not null || lead.Before.Is(Cue.Max, Cue.Min, Cue.Budget, Cue.About))
            ? lead with { Last = rest.Last, Value = (lead.Value * 1000) + rest.Value, Currency = lead.Currency ?? rest.Currency }
            : null;

    // "2-300" is short for 200 to 300.
    private static decimal Spelt(decimal low, decimal high) => low is >= 1 and < 10 && high % 100 == 0 && high - (low * 100) == 100 ? low * 100 : low;

    private static Quantity? Range(Quantity low, Quantity high)
    {
        var link = low.After;
        var isLinked = link.Is(Cue.To, Cue.Or) || (link.Is(Cue.And) && (low.Before.Is(Cue.Between) || high.After.Is(Cue.Between)));
        if (!isLinked || high.First.Before(piece => piece.Is(Cue.About) && piece != link) != link || high.Value <= low.Value)
        {
            return null;
        }

        // "Sister, 25 - $50" and "poeg 8 kuni 30 eurot" are an age and a budget.
        var lead = low.First.Before(piece => piece.IsPunctuation);
        var startsWithAge = low.Currency is null
            && (lead.Is(Cue.Letter) || (lead.Is(Cue.AgeIs) && !low.First.Behind().Any(piece => piece.Is(Cue.Budget))) || lead.IsSomeone);
        var isTight = link.Is(Cue.Dash) && link.IsGlued && high.First.Is(Cue.Number);
        var isApart = (low.Value % 5 != 0 && !isTight) || link.Is(Cue.Slash) || (link.Is(Cue.About) && !link.IsGlued)
            || (high.First == high.Currency && !link.IsGlued) || (lead.Is(Cue.AgeIs) && !link.IsGlued);
        return startsWithAge && isApart && (high.Currency is not null || link.Is(Cue.Max, Cue.About))
            ? null
            : low with { Last = high.Last, Value = Spelt(low.Value, high.Value), High = high.Value, Currency = low.Currency ?? high.Currency };
    }
}
