using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>People who have a part in the story of a gift without getting it.</summary>
internal static class Bystanders
{
    /// <summary>An adviser ("I asked my mum", "my sister says he likes golf") or another giver ("Dad is getting her flowers").</summary>
    /// <param name="marker">The word before the person and their "my".</param>
    public static bool Is(Person person, Piece marker, Brief known)
    {
        var verb = person.Head.After(piece => piece.Is(Cue.Adverb) && !piece.Is(Cue.Says));
        var about = verb.Is(Cue.Pronoun) ? verb : verb.After(piece => piece.Is(Cue.It, Cue.Me, Cue.Adverb) && !piece.Is(Cue.Pronoun));

        // "My wife said she likes owls" is about the wife, unless we were already speaking of another "she".
        var isOwnWish = about.Is(Cue.Subject) && about.Gender is { } gender && gender == person.Gender && gender != known.Gender;
        var givesToo = verb.Is(Cue.Owned, Cue.Give, Cue.Has) && about.Is(Cue.Pronoun) && !about.Is(Cue.Subject)
            && (about.Gender != person.Gender || about.Next.Is(Cue.Article));
        return marker.ValueOf(Cue.Says) == "asked" || (verb.Is(Cue.Says) && !isOwnWish) || givesToo;
    }

    /// <summary>"Mum of three here".</summary>
    public static bool IsShopper(Person person) => person.First.Before(PeopleReader.Describes).IsPunctuation
        && person.Head.After(piece => piece.Is(Cue.Of, Cue.Number, Cue.Stranger)) is var last && last.Is(Cue.Here) && last.Next.IsPunctuation;
}
