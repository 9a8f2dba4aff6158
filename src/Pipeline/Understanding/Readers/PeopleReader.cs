using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Finds everyone that a message mentions, with chains of relations resolved.</summary>
internal static class PeopleReader
{
    public static List<Person> Read(Message message)
    {
        var people = new List<Person>();
        foreach (var piece in message.Pieces.Where(piece => piece.IsSomeone && !piece.IsTaken && !piece.After(next => next.Is(Cue.Adverb)).Is(Cue.Gone) && IsMeant(piece)))
        {
            var person = Named(piece);
            if (people is [.., var last] && Joined(last, person) is { } joined)
            {
                people[^1] = joined;
            }
            else
            {
                people.Add(person);
            }
        }

        return people;
    }

    public static Gender? GenderOf(Piece piece) => Enum.TryParse<Gender>(piece.ValueOf(Cue.Gender), out var gender) ? gender : null;

    /// <summary>What may stand between "my" and the person: "my very picky 30-year-old sister".</summary>
    public static bool Describes(Piece piece) => !piece.IsSomeone && !piece.Is(Cue.My, Cue.Their, Cue.Article, Cue.AgeIs, Cue.For, Cue.To)
        && (piece.IsPlain || piece.Is(Cue.Filler, Cue.Adverb, Cue.Number, Cue.Years, Cue.Months, Cue.Weeks, Cue.Old, Cue.Stage, Cue.Letter, Cue.Gender)) && !piece.Is(Cue.Pronoun);

    // An abbreviation that is also a small word ("SO") is a person only in capitals or after "my".
    private static bool IsMeant(Piece piece) => !piece.Is(Cue.Adverb)
        || (piece.Previous.Is(Cue.My) && !piece.Next.IsPlain) || (piece.Text.All(char.IsUpper) && (piece.Next.IsPunctuation || piece.Previous.Is(Cue.For)));

    private static Person Named(Piece piece)
    {
        // One word is both "wife" and "woman" in some languages; an age or an adjective before it, with no "my", makes it the second.
        var isDescribed = piece.Previous.Is(Cue.Old, Cue.Years, Cue.Stage, Cue.Decade, Cue.Article) && !piece.Before(Describes).Is(Cue.My);
        var isStranger = piece.Is(Cue.Stranger) && (!piece.Is(Cue.Person) || isDescribed);
        var relation = piece.ValueOf(isStranger ? Cue.Stranger : Cue.Person);
        var adjectives = piece.Behind().TakeWhile(Describes).ToList();
        return new Person(relation, piece, piece)
        {
            IsStranger = isStranger,
            Gender = GenderOf(piece) ?? Kinship.GenderOf(relation) ?? adjectives.Select(GenderOf).FirstOrDefault(gender => gender is not null),
            Stage = adjectives.Append(piece).Select(word => word.ValueOf(Cue.Stage)).FirstOrDefault(stage => stage is not null),
        };
    }

    private static Person? Joined(Person first, Person second)
    {
        var link = first.Head.Next;
        var lead = second.First.Before(piece => Describes(piece) || piece.Is(Cue.My, Cue.Article));
        if (link.Is(Cue.And, Cue.Slash) && lead == link && Kinship.Couple(first.Relation, second.Relation) is { } couple)
        {
            return new Person(couple, first.First, second.Head);
        }

        if (link.Is(Cue.Of) && lead == link && !first.IsStranger && !second.IsStranger && !second.First.Previous.Is(Cue.Number))
        {
            return first with { Relation = Kinship.Chain(second.Relation, first.Relation, first.Gender), Head = second.Head };
        }

        var isOwner = first.Head.IsOwner;
        var isBeside = link == second.First;
        var mayOwn = first.Head.Tokens[^1].Lexicon is { Grammar.JoinsCompounds: true } lexicon && !lexicon.Grammar.IsReceiving(first.Head.Key);
        if (!isBeside && (second.First.Before(Describes) != first.Head || !(isOwner || mayOwn)))
        {
            return null;
        }

        if (first.IsStranger && !isOwner)
        {
            // "Baby boy" is a baby, but a "baby sister" may be thirty.
            return second.IsStranger
                ? first with { Relation = first.Relation ?? second.Relation, Gender = second.Gender ?? first.Gender, Stage = first.Stage ?? second.Stage, Head = second.Head }
                : second with { First = first.First, Gender = second.Gender ?? first.Gender, Stage = first.Relation is null ? first.Stage : null };
        }

        return (second.IsStranger && !isOwner && !mayOwn) || first.Relation == second.Relation && !isOwner && !mayOwn
            ? first with { Gender = first.Gender ?? second.Gender, Stage = first.Stage ?? second.Stage, Head = second.Head }
            : second with { Relation = Kinship.Chain(first.Relation, second.Relation, second.Gender), First = first.First, IsStranger = false };
    }
}
