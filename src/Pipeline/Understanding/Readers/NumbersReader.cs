using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <param name="Currency">The currencies that the sign beside the budget can mean.</param>
/// <param name="IsGuess">A number with nothing to explain it was given a role.</param>
internal sealed record Numbers(Age? Age, Budget? Budget, IReadOnlyList<string> Currency, bool IsGuess)
{
    public static readonly Numbers None = new(null, null, [], false);
}

/// <summary>Reads the age and the budget together, since a bare number is whichever of the two is still missing.</summary>
internal sealed class NumbersReader(Message message, IReadOnlyList<Person> people, Person? recipient, Dialogue dialogue)
{
    private const int OldestChild = 17;
    private const int WidestAgeRange = 10;

    private readonly string? relation = recipient?.Relation ?? dialogue.Brief.Recipient;

    public Numbers Read()
    {
        var ageReader = new AgeReader(people, recipient, relation);
        var quantities = Quantity.In(message).ToLookup(NumberRoles.Of);
        var (amounts, ages) = (quantities[Role.Money].Where(amount => !BudgetReader.IsOtherMoney(amount)).ToList(), quantities[Role.Age].ToList());
        var unsure = quantities[Role.Bare].Where(number => !IsSecondAge(number)).ToList();
        var hasAge = ageReader.Read(message, ages)?.Years is not null;
        var isGuess = false;
        foreach (var number in unsure)
        {
            var person = ageReader.PersonBeside(number);
            var isTheirs = person is null or { IsStranger: true, Relation: null } || person.Head == recipient?.Head;
            var hasMoney = amounts.Count > 0 || unsure[^1] != number;
            if (IsShoppersAge(number) || (!(hasAge && isTheirs) && (person is null ? IsAwaitedAge(number, hasMoney) : IsAgeOf(person, number, hasMoney))))
            {
                ages.Add(number);
                hasAge |= isTheirs && !IsShoppersAge(number);
            }
            else if (amounts.Count == 0 && MayBeBudget(number, person))
            {
                amounts.Add(number);
            }

            isGuess |= person is null && !number.IsRough && message.WordCount > 0;
        }

        var currency = amounts.Select(amount => amount.Currency?.ValueOf(Cue.Currency)).FirstOrDefault(codes => codes is not null)?.Split('/') ?? [];
        return new Numbers(ageReader.Read(message, ages), BudgetReader.Read(amounts), currency, isGuess);
    }

    // The 7 and the 9 of "aged 5, 7 and 9".
    private static bool IsSecondAge(Quantity number) => number.Value <= OldestChild && number.Before.Previous.Is(Cue.Number)
        && (number.Before.Is(Cue.And) || (number.Before.Is(Cue.Comma) && number.After.Is(Cue.And, Cue.Comma) && number.After.Next.Is(Cue.Number)));

    // "I (25) need a gift", "I'm a guy, 29".
    private static bool IsShoppersAge(Quantity number) => (number.Before.Is(Cue.Open) && number.Before.Previous.Is(Cue.Me, Cue.My))
        || (number.Before.Is(Cue.Open, Cue.Comma) && number.Before.Previous is var who && who.Is(Cue.Stranger)
            && who.Before(piece => piece.Is(Cue.Article)) is var verb && verb.Is(Cue.Me) && verb.Is(Cue.AgeIs));

    // A number that the shopper says of themselves, and not "when I was 20" or "we married at 25".
    private static bool IsShoppersSum(Quantity number) => !number.Before.Is(Cue.Me, Cue.Place, Cue.And) && number.First.Behind()
        .TakeWhile(piece => !piece.IsSomeone && !piece.Is(Cue.Subject) && piece.Topic is null).Any(piece => piece.Is(Cue.Want, Cue.Me));

    private static bool CanBeAge(Quantity number, string? relation) =>
        number.IsWhole && Kinship.CanBe(relation, number.Value) && !(number.High - number.Value > WidestAgeRange) && !number.Before.Is(Cue.For);

    private static bool IsChildsAge(Quantity number, string? relation) => (number.High ?? number.Value) <= OldestChild && Kinship.IsYoung(relation);

    // "Dad, 60" is an age. "Dad, about 60" and "dad, 50-60" are money, unless the money is given elsewhere.
    private static bool IsAgeOf(Person person, Quantity number, bool hasMoney) =>
        CanBeAge(number, person.Relation == "in-law" && number.Before.Is(Cue.Open) ? null : person.Relation)
        && (hasMoney || IsChildsAge(number, person.Relation) || (number.IsRough ? number.Before.Previous.Is(Cue.Open) : number.High is null));

    private bool IsAwaitedAge(Quantity number, bool hasMoney) => StandsAlone(number) && dialogue.AskedFor switch
    {
        BriefField.Age => true,
        BriefField.Budget => false,
        _ => CanBeAge(number, relation) && (hasMoney || (dialogue.Brief.Age is null
            ? IsChildsAge(number, relation)
            : dialogue.Brief.Budget is null && message.Has(Cue.Correction, Cue.No))),
    };

    private bool MayBeBudget(Quantity number, Person? person) => (number.Value >= 5 || number.High is not null || message.WordCount == 0 || number.IsRough)
        && (StandsAlone(number) || number.IsRough || person is not null || (number.High is not null && message.IsTerse));

    // Nothing around it makes it a count or a part of a name.
    private bool StandsAlone(Quantity number)
    {
        var (before, after) = (number.Before, number.After);
        var opens = before.IsPunctuation || before.Is(Cue.Colon);
        if (!message.IsTerse)
        {
            // "Thinking 200-300.", "I'd like to land on 80." and "150 for both."
            var isRound = number.Value % 5 == 0 && (number.High ?? 0) % 5 == 0;
            var isSum = isRound && (after.IsPunctuation ? number.High is not null || IsShoppersSum(number) : opens && after.Is(Cue.For));
            return (isSum || (opens && after.IsPunctuation)) && !number.IsInWords && number.Value >= 5;
        }

        var followsWish = before.IsContent
            ? number.Value >= 5 && !number.First.IsGlued
            : before.Is(Cue.For, Cue.Occasion, Cue.Person, Cue.Gift, Cue.Want, Cue.Adverb, Cue.About, Cue.Correction, Cue.Yes, Cue.No)
                || before.Is(Cue.Number, Cue.Currency, Cue.Old, Cue.Letter, Cue.Decade);
        return opens ? !(after.IsContent && after.IsGlued) : followsWish && !after.IsContent;
    }
}
