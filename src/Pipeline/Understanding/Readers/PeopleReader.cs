using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Finds everyone that a message mentions, with chains of relations resolved.</summary>
internal static class PeopleReader
{
    public static List<Person> Read(Message message)
    {
        var people = new List<Person>();
        foreach (var piece in message.Pieces.Where(piece => !piece.IsTaken && ((piece.IsSomeone && IsMeant(piece)) || IsOwnChild(piece))))
        {
            var person = piece.IsSomeone ? Named(piece) : new Person("child", piece.Before(unit => !unit.Is(Cue.Number)), piece);
            if (people is [.., var last] && (Linked(last, person) ?? Adjoined(last, person)) is { } joined)
            {
                people[^1] = joined with { Links = [last, person] };
            }
            else
            {
                people.Add(person);
            }
        }

        return people;
    }

    /// <summary>What may stand between "my" and the person: "my lovely 30-year-old golf-mad sister".</summary>
    public static bool Describes(Piece piece) => !piece.IsSomeone && !piece.Is(Cue.My, Cue.Their, Cue.Article, Cue.AgeIs, Cue.For, Cue.To, Cue.Pronoun)
        && (piece.IsPlain || piece.Is(Cue.Filler, Cue.Adverb, Cue.Yes, Cue.Fan, Cue.Stage, Cue.Letter, Cue.Gender)
            || piece.Is(Cue.Number, Cue.Years, Cue.Months, Cue.Weeks, Cue.Old)
            || (piece.Topic is not null && (piece.Next.Is(Cue.Fan) || piece.Previous.Is(Cue.My, Cue.Old))));

    // The "old" of "my 3 year old", when no word follows for it to describe.
    private static bool IsOwnChild(Piece piece) => piece.Is(Cue.Old) && !piece.After(Describes).IsSomeone && piece.Next.Topic is null
        && piece.Before(unit => unit.Is(Cue.Years, Cue.Months, Cue.Weeks)) is { Number: not null, Previous: var owner } && owner.Is(Cue.My);

    private static bool IsMeant(Piece piece)
    {
        // An abbreviation that is also a small word ("SO") is a person only in capitals or after "my".
        var isAbbreviation = (piece.Previous.Is(Cue.My) && !piece.Next.IsPlain)
            || (piece.Text.All(char.IsUpper) && (piece.Next.IsPunctuation || piece.Previous.Is(Cue.For) || IsQuietVerb(piece.Next)));

        // "Cheers mate" is said to us; the "yo" of "8yo boy" greets nobody.
        var isAddress = piece.Previous.Is(Cue.Thanks, Cue.Greeting) && !piece.Previous.Previous.Is(Cue.Number)
            && piece.Next.IsPunctuation && piece.Grammar?.IsReceiving(piece.Key) != true;
        return (!piece.Is(Cue.Adverb) || isAbbreviation) && !isAddress && !piece.After(next => next.Is(Cue.Adverb)).Is(Cue.Gone);
    }

    private static bool IsQuietVerb(Piece piece) => piece.Is(Cue.AgeIs, Cue.Has, Cue.Like) && char.IsLower(piece.Text[0]);

    private static Person Named(Piece piece)
    {
        // One word is both "wife" and "woman" in some languages; an age before it, with no "my", makes it the second.
        var isDescribed = piece.Previous.Is(Cue.Old, Cue.Years, Cue.Stage, Cue.Decade, Cue.Article) && !piece.Before(Describes).Is(Cue.My);
        var isStranger = piece.Is(Cue.Stranger) && (!piece.Is(Cue.Person) || isDescribed);
        var relation = piece.ValueOf(isStranger ? Cue.Stranger : Cue.Person);
        var adjectives = piece.Behind().TakeWhile(Describes).ToList();
        return new Person(relation, piece, piece)
        {
            IsStranger = isStranger,
            Gender = piece.Gender ?? Kinship.GenderOf(relation) ?? adjectives.Find(word => word.Gender is not null)?.Gender,
            Stage = adjectives.Append(piece).Select(word => word.ValueOf(Cue.Stage)).FirstOrDefault(stage => stage is not null),
        };
    }

    // "Mum and dad", "the mother of my boyfriend".
    private static Person? Linked(Person first, Person second)
    {
        var link = first.Head.Next;
        if (second.First.Before(piece => Describes(piece) || piece.Is(Cue.My, Cue.Article)) != link)
        {
            return null;
        }

        if (link.Is(Cue.And, Cue.Slash) && Kinship.Couple(first.Relation, second.Relation) is { } couple)
        {
            return new Person(couple, first.First, second.Head);
        }

        return link.Is(Cue.Of) && !first.IsStranger && !second.IsStranger && !second.First.Previous.Is(Cue.Number)
            ? first with { Relation = Kinship.Chain(second.Relation, first.Relation, first.Gender), Head = second.Head }
            : null;
    }

    // "My boyfriend's mother", "mehe ema", "baby sister".
    private static Person? Adjoined(Person first, Person second)
    {
        // Where the genitive has no mark of its own, any relation that is not itself receiving may be the owner.
        var owns = first.Head.IsOwner || (!first.IsStranger && first.Head.Grammar is { JoinsCompounds: true } grammar && !grammar.IsReceiving(first.Head.Key));
        var isCompany = first.Head.Grammar?.IsAccompanying(first.Head.Key) == true;
        var isMarked = first.Head.IsOwner;
        var lead = second.First.Before(piece => (Describes(piece) && !piece.Is(Cue.Says) && (isMarked || !piece.IsPlain))
            || (piece.Topic is not null && piece.Previous == first.Head && isMarked));
        if (isCompany || second.Relation == "self" || (first.Head.Next != second.First && !(owns && lead == first.Head)))
        {
            return null;
        }

        if (owns || !(first.IsStranger || second.IsStranger || Kinship.MayBeOne(first.Relation, second.Relation)))
        {
            return second with { Relation = Kinship.Chain(first.Relation, second.Relation, second.Gender), First = first.First, IsStranger = false };
        }

        // Two words for one person. A "baby boy" is a baby, but a "baby sister" may be thirty.
        var (main, other) = second.IsStranger ? (first, second) : (second, first);
        return new Person(main.Relation ?? other.Relation, first.First, second.Head)
        {
            IsStranger = main.IsStranger,
            Gender = second.Gender ?? first.Gender,
            Stage = main.Stage ?? (other.Relation is null || second.IsStranger ? other.Stage : null),
        };
    }
}
