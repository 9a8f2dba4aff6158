using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>What one mention may be to the shopper. Each reading but the plain one has a clue of its own.</summary>
internal static class PersonReadings
{
    public static IEnumerable<(Person Person, string? Clue)> Of(Person person, List<Person> people, Message message)
    {
        var (determiner, marker) = Standings.Introduction(person);

        // "My friend has been ill and I want flowers for her mother", "my brother has a daughter".
        var isOwned = determiner.Is(Cue.Their) || (marker.Is(Cue.Has) && !marker.Previous.Is(Cue.Me));
        yield return isOwned && people.FindLast(other => MayOwn(other, person, determiner)) is { } owner
            ? (person with { Relation = Kinship.Chain(owner.Relation, person.Relation, person.Gender), IsStranger = false }, "someone else's")
            : (person, null);

        if (person.Links is [var first, var second] && first.Relation != person.Relation && second.Relation != person.Relation)
        {
            var mark = first.Head.HasApostrophe ? "an apostrophe" : first.Head.Next == second.First ? "nothing" : "words";
            yield return (first with { Standing = person.Standing }, $"the first of two joined by {mark}");
            yield return (second with { Standing = person.Standing }, $"the second of two joined by {mark}");
        }

        if (person is { IsStranger: true, Relation: "child", Gender: { } gender } && determiner.Is(Cue.My))
        {
            yield return (person with { Relation = gender == Gender.Female ? "daughter" : "son", IsStranger = false }, "the shopper's own child");
        }

        if (person.Relation is null or "child" or "other" && person.Head.Ahead().Concat(person.First.Behind().Take(2)).Any(piece => piece.Is(Cue.Workplace)))
        {
            yield return (person with { Relation = "colleague", IsStranger = false }, "near a word for work");
        }

        if (Kinship.IsYoung(person.Relation) && person.Relation != "baby" && (message.Has(Cue.Hint, "new-baby") || message.Has(Cue.Occasion, "new-baby")))
        {
            yield return (person with { Relation = "baby", Stage = "baby" }, "a child taken for the new baby");
        }

        var relation = person.Links is [var one, _] ? one.Relation : person.Relation;
        if (people.Concat(person.Links).Select(other => Kinship.Couple(relation, other.Relation)).FirstOrDefault(both => both is not null) is { } couple)
        {
            yield return (person with { Relation = couple, Gender = null }, "as one of a couple");
        }
    }

    private static bool MayOwn(Person owner, Person person, Piece determiner) =>
        owner.Head.Place < person.First.Place && !owner.IsStranger && (owner.Gender ?? determiner.Gender) == (determiner.Gender ?? owner.Gender);
}
