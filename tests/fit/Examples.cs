using GiftChat.Pipeline.Understanding.Choosing;
using GiftChat.Pipeline.Understanding.Readers;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Fit;

/// <summary>Follows the readers through the last message of a case, taking a right option at each choice so that the next is fairly put.</summary>
internal static class Examples
{
    public static IEnumerable<Example> In(ReadingCase item)
    {
        var dialogue = new Chat().After(item.Messages[..^1]);
        var known = dialogue.Brief;
        var message = Message.Parse(item.Messages[^1], known.Language, Chat.Vocabulary, isSettled: dialogue.Readings.Count > 0);
        CardReferences.ByPosition(message, dialogue);
        var people = PeopleReader.Read(message);

        // A "girl" of 25 is no child, and loses the relation later.
        bool IsRecipient(Person? person) => item.Allows("to", person?.Relation ?? known.Recipient)
            || (person is { IsStranger: true, Relation: "child" } && item.Allows("to", null));
        var recipients = RecipientReader.Choice(message, people, known);
        yield return Example.Of(item, recipients, IsRecipient, person => $"{person?.Relation} ({person?.Head.Text})");

        bool IsAge(Quantity? age) => item.Allows("age", age is null ? known.Age : AgeReader.Of(age).Years);
        var numbers = new NumbersReader(message, people, FirstRight(recipients, IsRecipient), dialogue);
        var ages = numbers.AgeChoice();
        yield return Example.Of(item, ages, IsAge, age => $"{age?.Value}");

        bool IsBudget(Quantity[] amounts) =>
            (BudgetReader.Of(amounts) ?? known.Budget) is var budget && item.Allows("min", budget?.Min) && item.Allows("max", budget?.Max);
        yield return Example.Of(item, numbers.BudgetChoice(FirstRight(ages, IsAge)), IsBudget, amounts => $"{BudgetReader.Of(amounts)}");
    }

    private static T? FirstRight<T>(Choice<T> choice, Func<T, bool> isRight) => choice.Options.Select(option => option.Value).FirstOrDefault(isRight);
}
