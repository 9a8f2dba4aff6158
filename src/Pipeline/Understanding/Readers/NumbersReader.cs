using GiftChat.Pipeline.Understanding.Choosing;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <param name="Currency">The currencies that the sign beside the budget can mean.</param>
/// <param name="IsGuess">A number with nothing to explain it was given a role.</param>
internal sealed record Numbers(Age? Age, Budget? Budget, IReadOnlyList<string> Currency, bool IsGuess)
{
    public static readonly Numbers None = new(null, null, [], false);

    /// <summary>The age is one that is being reached: "her 30th", "60 on Friday".</summary>
    public bool IsBirthday { get; init; }
}

/// <summary>Chooses the recipient's age among the numbers of a message, and then the budget among the rest.</summary>
internal sealed class NumbersReader
{
    private const int MostNumbers = 24;

    private readonly Message message;
    private readonly Dialogue dialogue;
    private readonly List<Quantity> quantities;
    private readonly AgeReader ages;
    private readonly NumberClues clues;

    public NumbersReader(Message message, IReadOnlyList<Person> people, Person? recipient, Dialogue dialogue)
    {
        (this.message, this.dialogue) = (message, dialogue);
        var all = Quantity.In(message);
        quantities = all.Count <= MostNumbers ? all : [.. all.OrderBy(quantity => quantity.Role is Role.None or Role.Bare).Take(MostNumbers)];
        ages = new AgeReader(people, recipient, recipient?.Relation ?? dialogue.Brief.Recipient);
        clues = new NumberClues(message, quantities, ages, dialogue.Brief);
    }

    public Numbers Read()
    {
        var age = AgeChoice().Best();
        var amounts = BudgetChoice(age).Best();
        var currency = amounts.Select(amount => amount.Currency?.ValueOf(Cue.Currency)).FirstOrDefault(codes => codes is not null)?.Split('/') ?? [];
        var isGuess = message.WordCount > 0
            && amounts.Append(age).Any(number => number is { Role: Role.Bare, IsRough: false } && ages.PersonBeside(number) is null);
        return new Numbers(age is null ? ages.TimeOfLife(message) : AgeReader.Of(age), BudgetReader.Take(amounts), currency, isGuess)
        {
            IsBirthday = age is not null && AgeReader.IsReached(age),
        };
    }

    public Choice<Quantity?> AgeChoice()
    {
        var candidates = quantities.Concat(AgeReader.Implied(message).Take(MostNumbers))
            .Where(number => AgeReader.IsPossible(number) && !IsAnswerTo(BriefField.Budget, number)).ToList();
        var options = candidates.ConvertAll(number => new Option<Quantity?>(number, clues.AsAge(number)));
        return new("age", candidates.Exists(number => IsAnswerTo(BriefField.Age, number)) ? options : [new(null, ["no age"]), .. options]);
    }

    /// <summary>An option is one amount or range, or a floor and a ceiling that are said apart.</summary>
    public Choice<Quantity[]> BudgetChoice(Quantity? age)
    {
        var candidates = quantities.FindAll(number => number != age && BudgetReader.Of([number]) is not null);
        var singles = candidates.ConvertAll(number => new Option<Quantity[]>([number], clues.AsBudget(number, age)));
        var pairs = singles.Zip(singles.Skip(1)).Where(pair => BudgetReader.AreTwoEnds(pair.First.Value[0], pair.Second.Value[0]))
            .Select(pair => new Option<Quantity[]>([.. pair.First.Value, .. pair.Second.Value], [.. pair.First.Clues, .. pair.Second.Clues, "two ends"]));
        Option<Quantity[]>[] none = candidates.Exists(number => IsAnswerTo(BriefField.Budget, number)) ? [] : [new([], ["no budget"])];
        return new("budget", [.. none, .. singles, .. pairs]);
    }

    // A bare number answers the question just asked.
    private bool IsAnswerTo(BriefField question, Quantity number) =>
        dialogue.AskedFor == question && number.Role == Role.Bare && ages.PersonBeside(number) is null;
}
