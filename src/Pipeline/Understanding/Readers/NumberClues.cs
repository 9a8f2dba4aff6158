using GiftChat.Pipeline.Understanding.Choosing;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>What speaks for and against a number being the recipient's age, or the budget.</summary>
/// <param name="known">The brief so far.</param>
internal sealed class NumberClues(Message message, List<Quantity> all, AgeReader ages, Brief known)
{
    private const int OldestChild = 17;

    public IEnumerable<string?> AsAge(Quantity number)
    {
        var (role, owner) = (number.Role, ages.OwnerOf(number));
        var referent = ages.LastSpokenOf(number);
        return
        [
            .. Shared(number),
            $"{owner}", $"{role} {owner}",
            $"spoken of: {referent}", $"{role}, spoken of: {referent}",
            $"{role}, fits: {ages.Fits(number)}",
            $"{Kinship.Kind(ages.Relation)} aged {Clue.Band(number.Value, 4, 12, 19, 30, 45, 60, 95)}",
            .. Clue.Kinds(AgeReader.Lead(number)).Select(kind => $"hangs on {kind}"),
            Clue.If(number.Before.ValueOf(Cue.Hint) == "birthday", "coming"),
            Clue.If(NumberRoles.LetterBeside(number) is not null, "lettered"),
            Clue.If(number.After.Is(Cue.Months, Cue.Weeks), $"months or weeks, young: {Kinship.IsYoung(ages.Relation)}"),
            Clue.If(number.High - number.Value > 5, "wide range"),
            Clue.If(all.Exists(other => other != number && other.Role == Role.Age && ages.OwnerOf(other) == Owner.Recipient), "another is theirs"),
        ];
    }

    public IEnumerable<string?> AsBudget(Quantity number, Quantity? age)
    {
        var role = number.Role;
        var amounts = all.FindAll(other => other.Role == Role.Money && other != number);
        return
        [
            .. Shared(number),
            $"{role}, age {(age is not null ? "given" : known.Age is null ? "unknown" : "known")}",
            Clue.If(role == Role.Bare, $"bare, fits as age: {ages.Fits(number)}, age given: {age is not null}"),
            Clue.If(number.Value == age?.Value, "same as the age"),
            Clue.If(BudgetReader.IsOtherMoney(number), "other money"),
            Clue.If(NumberRoles.IsBudgeted(number), "budgeted"),
            Clue.If(amounts.Exists(NumberRoles.IsBudgeted), "another is budgeted"),
            Clue.If(amounts.Count > 0 && amounts.TrueForAll(other => other.Value < number.Value), "the largest amount"),
            Clue.If(amounts.Count > 0 && amounts.TrueForAll(other => other.Value > number.Value), "the smallest amount"),
            Clue.If(amounts.Exists(other => other.High is not null), "another is a range"),
            Clue.If(BudgetReader.Of([number]) is { Max: null }, "a floor"),
        ];
    }

    private IEnumerable<string?> Shared(Quantity number)
    {
        var role = number.Role;
        var form = number.First.Is(Cue.Ordinal) ? "ordinal" : number.Currency is not null ? "with sign" : number.IsInWords ? "in words" : "digits";
        var roundness = !number.IsWhole ? "fraction" : number.Value % 10 == 0 ? "tens" : number.Value % 5 == 0 ? "fives" : "odd";
        var (earlier, later) = (all.Where(other => other.First.Place < number.First.Place), all.Where(other => other.First.Place > number.First.Place));
        return
        [
            $"{role}", form, $"{role} {form}", $"{role} {roundness}", $"{role} {Clue.Length(message)}",
            $"{role} {Clue.Band(number.Value, 1, 4, 9, 19, 49, 99, 300, 1000)}",
            Clue.If(number.High is not null, $"{role} range"),
            Clue.If(number.IsLikeAYear, "like a year"),
            Clue.If(number.First.IsGlued, "glued to what is before"),
            Clue.If(number.After.IsGlued && number.After.IsContent, "glued to a word"),
            Clue.If(number.After.IsContent && number.After.IsPlural, "before a plural"),
            Clue.If(message.Pieces.Count == 1, $"alone, a child's age: {Kinship.IsYoung(ages.Relation) && number.Value <= OldestChild && known.Age is null}"),
            Clue.If(message.Has(Cue.Correction, Cue.No), $"{role} corrected, budget known: {known.Budget is not null}"),
            Clue.If(all.Exists(other => other != number && other.Value == number.Value), "said twice"),
            Clue.If(message.Pieces.Count - number.Last.Place <= 4, $"{role} at the end"),
            Clue.If(known.Budget is not null, $"{role}, budget known"),
            Clue.If(known.Age is not null, $"{role}, age known"),
            $"{role} beside {ages.Whose(ages.PersonBeside(number))}",
            .. earlier.Select(other => $"{role} follows {other.Role}"),
            .. later.Select(other => $"{role} precedes {other.Role}"),
            $"{role} after {Clue.Kind(number.Before)}", $"{role} before {Clue.Kind(number.After)}",
            .. Clue.Around(number.First, number.Last),
        ];
    }
}
