using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Whom a story with several people in it is about, going by its pronouns and by whose day is coming.</summary>
internal sealed class Focus(Message message)
{
    private const double Celebrated = 2, Unspoken = -4;

    // "I want to get him something" and "this is for her." leave no doubt.
    private readonly Gender? givenTo = OnlyGender(message.All(Cue.Pronoun).Where(piece => !piece.Next.IsSomeone
        && (piece.Is(Cue.Give) || piece.Previous.Is(Cue.Give) || (piece.Previous.Is(Cue.For) && piece.Next.IsPunctuation))));

    // The "her" of "her dad" only leads to the dad.
    private readonly Gender? ofPronouns = OnlyGender(message.All(Cue.Pronoun).Where(piece => !(piece.Is(Cue.Their) && piece.Next.IsSomeone)));

    private Gender? SpokenOf => givenTo ?? ofPronouns;

    /// <summary>What it adds to a person's claim to be the recipient.</summary>
    public double On(Person person) =>
        IsCelebrated(person) ? Celebrated
        : SpokenOf is not null && person.Standing != Standing.Addressed && IsAnother(person) && (givenTo is not null || !IsDescribed(person)) ? Unspoken
        : 0;

    /// <summary>"I'm meeting her dad. He likes whisky."</summary>
    public bool HasMovedTo(Person person, Piece possessive) => SpokenOf is not null && person.Gender == SpokenOf && possessive.Gender != SpokenOf;

    private static Gender? OnlyGender(IEnumerable<Piece> words) =>
        words.Select(piece => piece.Gender).OfType<Gender>().Distinct().ToList() is [var only] ? only : null;

    private static bool IsCelebrated(Person person) =>
        person.Head.After(piece => !piece.Is(Cue.Hint) && piece.Is(Cue.AgeIs, Cue.Adverb)).ValueOf(Cue.Hint) is "birthday" or "retirement" or "graduation";

    // An age or a liking right after someone's name is said of them, whatever the pronouns.
    private static bool IsDescribed(Person person) =>
        person.Head.Ahead().TakeWhile(piece => !piece.IsSomeone && !piece.Is(Cue.Subject, Cue.Me)).Any(piece => piece.Is(Cue.Like, Cue.Number));

    private bool IsAnother(Person person) => person.Gender is { } gender ? gender != SpokenOf : person.Relation is "parents" or "grandparents";
}
