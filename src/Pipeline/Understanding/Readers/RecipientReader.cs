using GiftChat.Pipeline.Understanding.Choosing;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Lists everyone whom the gift may be for.</summary>
internal static class RecipientReader
{
    private const int MostPeople = 24;

    /// <param name="known">The brief so far, whose recipient a "she" or "he" may be.</param>
    public static Choice<Person?> Choice(Message message, IReadOnlyList<Person> mentioned, Brief known)
    {
        var people = mentioned.Take(MostPeople).Select(person => person with { Standing = Standings.Of(person, known) }).ToList();
        var clues = new RecipientClues(message, people, known);

        // Once we know who it is for, "she has two kids" changes nothing.
        var named =
            from person in people
            where known.Recipient is null || person.Standing != Standing.Scenery
            from reading in PersonReadings.Of(person, people, message)
            select new Option<Person?>(Described(reading.Person, people), clues.Of(person, reading.Person).Append(reading.Clue));
        var implied = Implied(message, people).Select(person => new Option<Person?>(person, ["implied", $"implied {person.Relation}"]));
        Option<Person?>[] nobody = message.Has(Cue.Implies) || people.Exists(person => RulesOutNobody(person, known)) ? []
            : [new(null, ["nobody", known.Recipient is null ? $"nobody, {Clue.Length(message)}" : "nobody new"])];
        return new("recipient", [.. named, .. implied, .. nobody]);
    }

    private static bool RulesOutNobody(Person person, Brief known) => known.Recipient is null
        ? person is { Standing: >= Standing.Plain, Relation: not "self" } or { IsStranger: true, Standing: Standing.Passing }
        : person.Standing == Standing.Addressed;

    // Mother's Day is for a mother, and Secret Santa at work for a colleague.
    private static IEnumerable<Person> Implied(Message message, List<Person> people) =>
        from occasion in message.All(Cue.Implies).Take(1).Concat(message.Has(Cue.Workplace) ? message.All(Cue.Exchange).Take(1) : [])
        let relation = occasion.ValueOf(Cue.Implies) ?? "colleague"
        select new Person(relation, occasion, occasion)
        {
            Gender = Kinship.GenderOf(relation) ?? people.Find(person => person.Standing != Standing.Scenery)?.Gender,
            Standing = Standing.Plain,
        };

    private static Person Described(Person person, List<Person> people)
    {
        var alias = people.Find(other => other.IsStranger && other.Standing != Standing.Scenery && other.Head != person.Head && IsSaidOf(other, person));
        return alias is null || person.IsCouple ? person : person with { Gender = person.Gender ?? alias.Gender, Stage = person.Stage ?? alias.Stage };
    }

    // "My cousin, a teenager". A father who is "a big baby" stays grown up.
    private static bool IsSaidOf(Person stranger, Person recipient)
    {
        var lead = stranger.First.Before(piece => PeopleReader.Describes(piece) || piece.IsPunctuation || piece.Is(Cue.Article));
        return (lead == recipient.Head || lead.Is(Cue.AgeIs, Cue.For, Cue.Stop))
            && (stranger.Stage is null or "adult" or "senior" || Kinship.CanBe(recipient.Relation, 15));
    }
}
