using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <param name="Currency">The currencies that the sign beside the budget can mean.</param>
/// <param name="IsGuess">A bare number was given a role.</param>
internal sealed record Numbers(Age? Age, Budget? Budget, IReadOnlyList<string> Currency, bool IsGuess);

/// <summary>Reads the age and the budget together, since a bare number is whichever of the two is still missing.</summary>
internal static class NumbersReader
{
    private const int OldestChild = 17;

    public static Numbers Read(Message message, IReadOnlyList<Person> people, Person? recipient, Dialogue dialogue)
    {
        var relation = recipient?.Relation ?? dialogue.Brief.Recipient;
        var ageReader = new AgeReader(people, recipient, relation);
        var quantities = Quantity.In(message).ToLookup(NumberRoles.Of);
        var amounts = quantities[Role.Money].ToList();
        var ages = quantities[Role.Age].ToList();
        var unsure = quantities[Role.Bare].Concat(quantities[Role.Rough]).OrderBy(number => number.First.Place).ToList();
        var hasAge = ageReader.Read(message, ages)?.Years is not null;
        var isGuess = false;
        foreach (var number in unsure.Where(number => !(number.Before.Is(Cue.And) && number.Before.Previous.Is(Cue.Number) && number.Value <= OldestChild)))
        {
            var isRough = NumberRoles.Of(number) == Role.Rough;
            var person = ageReader.PersonBeside(number);
            var standsAlone = StandsAlone(number, message);
            var hasMoney = amounts.Count > 0 || unsure[^1] != number;
            var isChildsAge = (number.High ?? number.Value) <= OldestChild && Kinship.IsYoung(person?.Relation ?? relation) && !number.Before.Is(Cue.For);
            var isOwn = number.First.Before(piece => piece.Is(Cue.Open)).Is(Cue.Me, Cue.My) && number.Before.Is(Cue.Open);
            var isAge = number.IsWhole && (person is not null
                ? Kinship.CanBe(person.Relation, number.Value) && (!hasAge || person.Head != recipient?.Head) && !number.Before.Is(Cue.For)
                    && (isChildsAge || (number.High is null && !isRough) || (hasMoney && !(number.High - number.Value > 10)) || (number.Before.Previous.Is(Cue.Open) && isRough))
                : !hasAge && standsAlone && Kinship.CanBe(relation, number.Value) && IsAwaitedAge(number, dialogue, hasMoney, isChildsAge));
            if (isAge || isOwn || (dialogue.AskedFor == BriefField.Age && !hasAge && standsAlone && number.Value <= 120))
            {
                ages.Add(number);
                hasAge |= !isOwn && (person is null || person.Head == recipient?.Head);
            }
            else if (amounts.Count == 0 && (standsAlone || isRough || person is not null || (number.High is not null && message.IsTerse)) && !(number.IsInWords && number.Value < 5))
            {
                amounts.Add(number);
            }

            isGuess |= person is null && !isRough && message.WordCount > 0;
        }

        var currency = amounts.Select(amount => amount.Currency?.ValueOf(Cue.Currency)).FirstOrDefault(codes => codes is not null)?.Split('/') ?? [];
        return new Numbers(ageReader.Read(message, ages), BudgetReader.Read(amounts), currency, isGuess);
    }

    private static bool StandsAlone(Quantity number, Message message) => message.IsTerse
        ? !number.Before.Is(Cue.Has, Cue.Of, Cue.Place, Cue.Article, Cue.With) && !(number.Before.IsContent && number.Value < 5) && !(number.IsGluedToWord())
        : number.Before.IsPunctuation && number.After.IsPunctuation && !number.IsInWords && number.Value >= 5;

    private static bool IsGluedToWord(this Quantity number) =>
        (number.First.IsGlued && number.Before.IsContent) || (number.After.IsGlued && number.After.IsContent);

    private static bool IsAwaitedAge(Quantity number, Dialogue dialogue, bool hasMoney, bool isChildsAge) =>
        dialogue.AskedFor != BriefField.Budget && !(number.High - number.Value > 10) && !number.Before.Is(Cue.For)
        && (hasMoney || (isChildsAge && dialogue.Brief.Age is null) || (number.Before.Is(Cue.Correction, Cue.Comma) && dialogue.Brief is { Age: not null, Budget: null }));
}
