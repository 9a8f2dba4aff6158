using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Answering.Model.Grounding;

/// <summary>Every sum of money must be the price of the card that it is said of, or the shopper's budget spoken of as a budget.</summary>
internal static partial class PriceCheck
{
    /// <param name="lastNamed">The cards that "it" would mean.</param>
    public static bool Passes(Mentions mentions, Card[]? lastNamed, Facts facts)
    {
        var text = Words.WithoutEmphasis(mentions.Text);
        var prices = Amounts.In(text).Where(amount => !IsBudget(amount, text, facts)).ToList();

        // "A and B cost €5 and €9."
        var areInOrder = prices.Count == mentions.Cards.Count && prices.Zip(mentions.Cards).All(pair => pair.Second.Any(card => Costs(card, pair.First)));
        return !Bargain().IsMatch(text) && (areInOrder || prices.All(price => Owners(price).Any(card => Costs(card, price))));

        IEnumerable<Card> Owners(Amount price)
        {
            var before = text.AsSpan(0, price.Start).Count(Mentions.Mark);
            var nicknamed = facts.Cards.Where(card => IsNicknamed(card, text)).ToList();
            return mentions.Cards.Count > 0 || nicknamed.Count > 0
                ? [.. mentions.Cards.ElementAtOrDefault(Math.Max(before - 1, 0)) ?? [], .. NamedNext(price, before), .. nicknamed]
                : (OpensWithIt().IsMatch(text) ? lastNamed : null) ?? facts.Cards;
        }

        // "…, or for €9 the B."
        Card[] NamedNext(Amount price, int before) => LeadsToName().IsMatch(text, price.End) ? mentions.Cards[before] : [];
    }

    private static bool Costs(Card card, Amount amount) => amount.Value == card.Price && amount.IsIn(card.Currency);

    /// <summary>"The trowel", for "Stainless steel hand trowel".</summary>
    private static bool IsNicknamed(Card card, string text) =>
        Words.Of(card.Name.Split(',', '(')[0]).LastOrDefault(word => !Words.IsOrdinary(word)) is { } noun
        && Words.Phrase(Words.Of(text)).Contains(Words.Phrase([noun]), StringComparison.Ordinal);

    private static bool IsBudget(Amount amount, string text, Facts facts)
    {
        if (amount.Value is not { } value || facts.Brief.Budget is not { } budget || (value != budget.Min && value != budget.Max))
        {
            return false;
        }

        var before = text[..amount.Start];
        return BudgetBefore().IsMatch(before) || BudgetAfter().IsMatch(text, amount.End) || (Opening().IsMatch(before) && !text.Contains(Mentions.Mark));
    }

    [GeneratedRegex("""
        \b(?:under|below|within|up\sto|(?:less|more)\sthan|at\s(?:most|least)|over|above|between|budget|limit|maximum|spend|your
          |alla|kuni|üle|vähemalt|eelarve\p{L}*|vahemik\p{L}*|sinu|su):?\s+
        (?:(?:of|is|the|about|around|on|umbes)\s+ | \D?[\d.,]+(?:\s?[^\s\d]+)?(?:\s(?:and|to|ja|kuni)\s|\s?[-–]\s?)){0,3} \(?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex BudgetBefore();

    [GeneratedRegex(@"\G\s+(?:budget|limit|or (?:less|under|below)|to spend|eelarve|piir|sisse|vahel)", RegexOptions.IgnoreCase)]
    private static partial Regex BudgetAfter();

    [GeneratedRegex(@"^\s*(?:(?:for|with)\s+(?:about\s+|around\s+)?)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Opening();

    [GeneratedRegex(@"^\s*(?:it|its|this|see|selle)\b", RegexOptions.IgnoreCase)]
    private static partial Regex OpensWithIt();

    [GeneratedRegex(@"\G,?\s+(?:(?:for|the|eest)\s+)*\uE000", RegexOptions.IgnoreCase)]
    private static partial Regex LeadsToName();

    [GeneratedRegex("""
        (?:%|percent|protsenti)\s*(?:off|discount|cheaper|allahindl|soodus|odavam) | (?:discount|save|allahindlus|soodustus)\D{0,12}\d+\s*%
        | \bhalf[\s-]price | \bon\ssale\b | \b(?:for|is|are|['’]s|comes?)\s(?:(?:now|completely|totally)\s)?free\b(?!\s(?:of|from|to)\b|-)
        | \bfree\s(?:of\scharge|shipping|delivery) | \bcosts?\snothing | \btasuta\b | \bpoole\shinnaga
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Bargain();
}
