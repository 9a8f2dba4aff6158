using GiftChat.Pipeline.Understanding.Choosing;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>What speaks for and against a person being the one who gets the gift.</summary>
internal sealed class RecipientClues(Message message, List<Person> people, Brief known)
{
    // "I want to get him something" and "this is for her." leave little doubt.
    private readonly Gender? givenTo = OnlyGender(message.All(Cue.Pronoun).Where(piece => !piece.Next.IsSomeone
        && (piece.Is(Cue.Give) || piece.Previous.Is(Cue.Give) || (piece.Previous.Is(Cue.For) && piece.Next.IsPunctuation))));

    // The "her" of "her dad" only leads to the dad.
    private readonly List<Piece> pronouns =
        [.. message.All(Cue.Pronoun).Where(piece => piece.Gender is not null && !(piece.Is(Cue.Their) && piece.Next.IsSomeone))];

    /// <param name="mention">As the message has them.</param>
    /// <param name="read">As they are related to the shopper in this reading.</param>
    public IEnumerable<string?> Of(Person mention, Person read) =>
        [.. OfWho(read, mention), .. OfPlace(mention), .. OfSentence(mention), .. OfPronouns(mention, read), .. OfOccasion(read), .. OfChange(read)];

    private static Gender? OnlyGender(IEnumerable<Piece> words) =>
        words.Select(piece => piece.Gender).OfType<Gender>().Distinct().ToList() is [var only] ? only : null;

    private static string Agreement(Gender? pronoun, Person person) =>
        pronoun is null ? "none" : person.IsCouple ? "one of two" : person.Gender is null ? "may fit" : pronoun == person.Gender ? "fits" : "differs";

    private static string Sort(Person person) => person.IsStranger ? $"stranger {person.Relation}".TrimEnd() : Kinship.Kind(person.Relation) ?? "unknown";

    private IEnumerable<string?> OfWho(Person person, Person mention) =>
    [
        $"is {Sort(person)}",
        $"{mention.Standing}",
        $"{mention.Standing} {(mention.IsStranger ? "stranger" : "relation")}",
        Clue.If(person.IsRole, "a role"),
        Clue.If(person.Head.Tokens[0].IsCorrected, "spelling mended"),
        Clue.If(person.First != person.Head, "several words"),
        Clue.If(person.Head.IsOwner, "plural or owner"),
        Clue.If(person.Head.Grammar?.IsReceiving(person.Head.Key) == true, "receiving case"),
        Clue.If(person.Head.Grammar?.IsAccompanying(person.Head.Key) == true, "accompanying case"),
        $"mentions {Math.Min(3, people.Count(other => other.Relation == mention.Relation && !other.IsStranger))}",

        // "My nephew, a lively boy" is one person, and the closer word should win.
        Clue.If(people.Exists(other => other.Relation != person.Relation && other.Relation is not (null or "child" or "baby" or "partner")
            && Kinship.MayBeOne(other.Relation, person.Relation)), "a closer word is used"),
        .. people.Where(other => other.Head != mention.Head && other.Standing != Standing.Scenery).Select(other => $"{Sort(person)} beside {Sort(other)}"),
    ];

    private IEnumerable<string?> OfPlace(Person person) =>
    [
        $"person {Math.Min(3, people.IndexOf(person))}",
        Clue.If(people[^1] == person, "last person"),
        Clue.If(people.Find(other => !other.IsStranger && other.Standing >= Standing.Plain) == person, "first relation"),
        Clue.If(people.Find(other => other.Standing == Standing.Addressed) == person, "first addressed"),
        $"sentence {Math.Min(3, message.Pieces.Take(person.First.Place).Count(piece => piece.Is(Cue.Stop)))}",
        Clue.If(message.Pieces.FirstOrDefault(piece => piece.IsLineEnd)?.Place > person.Head.Place, "in the title"),
    ];

    private static IEnumerable<string?> OfSentence(Person person)
    {
        var (determiner, marker) = Standings.Introduction(person);
        var first = marker != Piece.Edge ? marker.Next : determiner != Piece.Edge ? determiner : person.First;
        var last = person.Head.Ahead().TakeWhile(IsAside).LastOrDefault() ?? person.Head;
        var link = last.Next;
        var said = person.Head.Ahead().TakeWhile(piece => !piece.IsSomeone && !piece.Is(Cue.Me));
        return
        [
            $"determiner {Clue.Kind(determiner)}",
            $"introduced {Clue.Kind(marker)} {Clue.Kind(determiner)}",
            Clue.If((link.Is(Cue.And) && link.Next.Is(Cue.Me)) || (marker.Is(Cue.And) && marker.Previous.Is(Cue.Me)), "with the shopper"),
            Clue.If(last != person.Head || person.First.Behind().TakeWhile(PeopleReader.Describes).Any(piece => piece.Is(Cue.Number)), "age or name given"),
            Clue.If(said.Any(piece => piece.Is(Cue.Hint)), "their day is coming"),
            .. Clue.Around(first, last),
        ];
    }

    // The "Ann (34F)" of "my sister Ann (34F) says".
    private static bool IsAside(Piece piece) => piece.Is(Cue.Open, Cue.Close, Cue.Number, Cue.Letter) || (piece.IsPlain && piece.IsName)
        || (piece.Is(Cue.Comma) && (piece.Next.Is(Cue.Number) || piece.Previous.Is(Cue.Number)));

    private IEnumerable<string?> OfPronouns(Person mention, Person person)
    {
        var nextPerson = people.Find(other => other.First.Place > mention.Head.Place && !other.IsStranger)?.First.Place ?? int.MaxValue;
        var following = pronouns.FindAll(piece => piece.Place > mention.Head.Place && piece.Place < nextPerson);
        var commoner = pronouns.CountBy(piece => piece.Gender!.Value).OrderByDescending(count => count.Value)
            .Select(count => (Gender?)count.Key).FirstOrDefault();
        var liker = pronouns.Find(piece => piece.Is(Cue.Subject) && piece.Ahead().Take(3).Any(next => next.Is(Cue.Like, Cue.Number)));
        return
        [
            $"given to: {Agreement(givenTo, person)}",
            $"only pronoun: {Agreement(OnlyGender(pronouns), person)}",
            $"commoner pronoun: {Agreement(commoner, person)}",
            $"described pronoun: {Agreement(liker?.Gender, person)}",
            $"next pronoun: {Agreement(following.FirstOrDefault()?.Gender, person)}",
            Clue.If(following.Count(piece => piece.Gender == (person.Gender ?? piece.Gender)) > 1, "pronouns follow"),
            Clue.If(liker is not null && following.Contains(liker) && Agreement(liker.Gender, person) != "differs", "described next"),
            Clue.If(person.IsCouple && message.All(Cue.For).Any(piece => piece.Next.Is(Cue.Them)), "couple, for them"),
        ];
    }

    // Whether a later message turns to this person, or only mentions them.
    private IEnumerable<string?> OfChange(Person person) => known.Recipient is null ? [] :
    [
        Kinship.MayBeOne(person.Relation, known.Recipient) ? "may be the same" : $"new, {person.Standing}",
        $"new, then {Clue.Kind(person.Head.Next)}",
        $"new, after {Clue.Kind(Standings.Introduction(person).Marker)}",
        .. person.Head.Ahead().SelectMany(Clue.Kinds).Where(kind => kind is "Like" or "topic" or "Pronoun" or "Occasion" or "Number")
            .Select(kind => $"new, with {kind}"),
    ];

    private IEnumerable<string?> OfOccasion(Person person) =>
    [
        .. message.Values(Cue.Occasion).Concat(message.Values(Cue.Hint)).Where(occasion => occasion is not ("birthday" or "christmas" or "other"))
            .Select(occasion => $"{occasion} of {(person.IsCouple ? "a couple" : Sort(person))}"),
        Clue.If(message.Values(Cue.Implies).Any(relation => Kinship.GenderOf(relation) != (person.Gender ?? Kinship.GenderOf(relation))), "not their day"),
    ];
}
