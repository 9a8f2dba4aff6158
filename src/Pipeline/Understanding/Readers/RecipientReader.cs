using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Decides which of the people in a message the gift is for.</summary>
internal static class RecipientReader
{
    public static Person? Read(Message message, IReadOnlyList<Person> mentioned)
    {
        var people = mentioned.Select(Weighed).Where(person => person.Standing != Standing.Scenery).ToList();
        var opener = people.Find(person => !person.IsStranger);
        var chosen = people.MaxBy(person => person.Claim + (person == opener ? 1.5 : 0));
        if (chosen is null or { IsStranger: true } or { Standing: Standing.Passing } && message.All(Cue.Implies).FirstOrDefault() is { } occasion)
        {
            var implied = occasion.ValueOf(Cue.Implies);
            chosen = new Person(implied, occasion, occasion) { Gender = Kinship.GenderOf(implied) ?? chosen?.Gender, Standing = Standing.Plain };
        }

        if (chosen is null)
        {
            return null;
        }

        // "My friend has been ill and I want flowers for her mother."
        if (chosen.First.Before(PeopleReader.Describes).Is(Cue.Their) && mentioned.LastOrDefault(other => other.Head.Place < chosen.First.Place) is { } owner)
        {
            chosen = chosen with { Relation = Kinship.Chain(owner.Relation, chosen.Relation, chosen.Gender) };
        }

        var alias = people.Find(other => other.IsStranger && other.Head != chosen.Head && IsSaidOf(other, chosen));
        return chosen with { Gender = chosen.Gender ?? alias?.Gender, Stage = chosen.Stage ?? alias?.Stage };
    }

    private static bool IsSaidOf(Person stranger, Person recipient) => (stranger.Stage is null or "adult" or "senior" || Kinship.CanBe(recipient.Relation, 15))
        && stranger.First.Before(piece => PeopleReader.Describes(piece) || piece.IsPunctuation || piece.Is(Cue.Article)) is var lead
        && (lead == recipient.Head || lead.Is(Cue.AgeIs, Cue.For, Cue.Stop));

    private static Person Weighed(Person person)
    {
        var lead = person.First.Before(piece => PeopleReader.Describes(piece) || IsBracketed(piece));
        var determiner = lead.Is(Cue.My, Cue.Their, Cue.Article) ? lead : Piece.Edge;
        var marker = determiner == Piece.Edge ? lead : determiner.Previous;
        var grammar = person.Head.Tokens[^1].Lexicon?.Grammar;
        var isReceiving = grammar?.IsReceiving(person.Head.Key) == true;
        var isLiking = person.Head.After(piece => piece.Is(Cue.Not, Cue.Adverb)).Is(Cue.Like, Cue.Dislike);
        var isPast = person.First.Behind().Any(piece => piece.Is(Cue.Owned, Cue.Past));
        var isAddressed = !isPast && (IsGivenTo(marker) || marker.Is(Cue.Give) || (isReceiving && !isLiking && !marker.Is(Cue.Like))
            || (marker.Is(Cue.For) && (marker.Previous.IsPunctuation || marker.Behind().TakeWhile(piece => !piece.Is(Cue.Like)).Take(4).Any(IsAboutGiving))));
        var isBeside = marker.Is(Cue.With, Cue.Has, Cue.Like, Cue.Place, Cue.Of, Cue.Dislike);
        var standing = marker.Is(Cue.From, Cue.Not, Cue.Without) || (marker.Is(Cue.For) && marker.Previous.Is(Cue.Not)) || person.Head.Next.Is(Cue.Replaced) ? Standing.Scenery
            : isAddressed ? Standing.Addressed
            : determiner.Is(Cue.Their) || (isBeside && !determiner.Is(Cue.My)) || (marker.Is(Cue.Me) && marker.Is(Cue.AgeIs) && !determiner.Is(Cue.My)) ? Standing.Scenery
            : isBeside || isPast || grammar?.IsAccompanying(person.Head.Key) == true || marker.Is(Cue.AgeIs) && !determiner.Is(Cue.My) || marker.Is(Cue.Subject, Cue.Me) || person.IsStranger ? Standing.Passing
            : Standing.Plain;
        var isCoGiver = (person.Head.Next.Is(Cue.And) && person.Head.Next.Next.Is(Cue.Me)) || (marker.Is(Cue.And) && marker.Previous.Is(Cue.Me));
        var claim = standing switch { Standing.Addressed => 3, Standing.Plain => marker.Is(Cue.For) ? 1 : 0, _ => -2 };
        var isVague = person.IsStranger || person.Relation == "self" || (determiner.Is(Cue.Article) && person.Relation is "mother" or "father" or "teacher");
        return person with { Standing = standing, Claim = claim - (isVague ? person.Relation is null ? 5 : 4 : 0) - (isCoGiver ? 1 : 0) };
    }

    // "A gift from my daughter to her grandpa."
    private static bool IsGivenTo(Piece marker) => marker.Is(Cue.To) && marker.Behind().Any(piece => piece.Is(Cue.Gift));

    // The brackets of "my (25F) boyfriend".
    private static bool IsBracketed(Piece piece) =>
        (piece.Is(Cue.Close) && piece.Previous.Is(Cue.Letter, Cue.Number) && !piece.Next.Is(Cue.My)) || (piece.Is(Cue.Open) && piece.Previous.Is(Cue.My));

    private static bool IsAboutGiving(Piece piece) => piece.Is(Cue.Gift, Cue.Give, Cue.Want, Cue.Occasion, Cue.Currency, Cue.Number, Cue.It, Cue.Correction, Cue.Same)
        || piece.Topic is { IsTerm: true, Concept.Kind: TopicKind.Goods or TopicKind.Media };
}
