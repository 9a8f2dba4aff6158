using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Whom a story with several people in it is about, going by its pronouns and by whose day is coming.</summary>
internal sealed class Focus(Message message)
{
    private const double Celebrated = 2, Unspoken = -4;

    // The one gender that all its pronouns have. The "her" of "her dad" only leads to the dad.
    private readonly Gender? spokenOf = message.All(Cue.Pronoun).Where(piece => !(piece.Is(Cue.Their) && piece.Next.IsSomeone))
        .Select(piece => piece.Gender).OfType<Gender>().Distinct().ToList() is [var only] ? only : null;

    /// <summary>What it adds to a person's claim to be the recipient.</summary>
    public double On(Person person) =>
        IsCelebrated(person) ? Celebrated
        : spokenOf is not null && person.Standing != Standing.Addressed && IsAnother(person) && !IsDescribed(person) ? Unspoken
        : 0;

    /// <summary>"I'm meeting her dad. He likes whisky."</summary>
    public bool HasMovedTo(Person person, Piece possessive) => spokenOf is not null && person.Gender == spokenOf && possessive.Gender != spokenOf;

    private static bool IsCelebrated(Person person) =>
        person.Head.After(piece => !piece.Is(Cue.Hint) && piece.Is(Cue.AgeIs, Cue.Adverb)).ValueOf(Cue.Hint) is "birthday" or "retirement" or "graduation";

    // An age or a liking right after someone's name is said of them, whatever the pronouns.
    private static bool IsDescribed(Person person) =>
        person.Head.Ahead().TakeWhile(piece => !piece.IsSomeone && !piece.Is(Cue.Subject, Cue.Me)).Any(piece => piece.Is(Cue.Like, Cue.Number));

    private bool IsAnother(Person person) => person.Gender is { } gender ? gender != spokenOf : person.Relation is "parents" or "grandparents";
}
