using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>What part a sentence gives to a person, going by the words that introduce them.</summary>
internal static class Standings
{
    /// <returns>The "my", "her" or "a" before the person, and the word before that: "for", "with", "from".</returns>
    public static (Piece Determiner, Piece Marker) Introduction(Person person)
    {
        // Whatever stands between a close "my" and the person describes them: "my beer drinking uncle".
        var near = person.First.Behind().Take(4).TakeWhile(piece => piece.IsContent || piece.Is(Cue.My, Cue.Like) || PeopleReader.Describes(piece));
        var lead = near.FirstOrDefault(piece => piece.Is(Cue.My)) ?? person.First.Before(piece => PeopleReader.Describes(piece) || IsBracket(piece));
        return lead.Is(Cue.My, Cue.Their, Cue.Article) ? (lead, lead.Previous) : (Piece.Edge, lead);
    }

    /// <param name="known">The brief so far, whose recipient a "she" or "he" may be.</param>
    public static Standing Of(Person person, Brief known)
    {
        var (determiner, marker) = Introduction(person);
        if (marker.Is(Cue.From, Cue.Not, Cue.Without) || (marker.Is(Cue.For) && marker.Previous.Is(Cue.Not)) || person.Head.Next.Is(Cue.Replaced)
            || Bystanders.IsShopper(person))
        {
            return Standing.Scenery;
        }

        var isPast = person.First.Behind().Any(piece => piece.Is(Cue.Owned, Cue.Past));
        if (!isPast && IsAddressed(person, marker))
        {
            return Standing.Addressed;
        }

        var isMine = determiner.Is(Cue.My);
        var isBeside = marker.Is(Cue.With, Cue.Has, Cue.Like, Cue.Place, Cue.Of, Cue.Dislike);
        var isShopper = marker.Is(Cue.Me) && marker.Is(Cue.AgeIs);

        // A headline leaves out the "my": "Struggling with dad".
        var isHeadline = determiner == Piece.Edge && !person.IsStranger && !person.Head.IsPlural && !marker.Is(Cue.Has);
        if (determiner.Is(Cue.Their) || (!isMine && (isShopper || (isBeside && !isHeadline))))
        {
            return Standing.Scenery;
        }

        var isCompany = isBeside || person.Head.Grammar?.IsAccompanying(person.Head.Key) == true;
        var isDescription = person.IsStranger || (person.Relation == "other" && person.Head.Next.Is(Cue.Gift, Cue.Exchange))
            || (marker.Is(Cue.AgeIs, Cue.Subject, Cue.Me) && !isMine);
        return isPast || isCompany || isDescription || Bystanders.Is(person, marker, known) ? Standing.Passing : Standing.Plain;
    }

    // "Get my aunt…", "a mug for my aunt", "my aunt's birthday", "tädile"; but not "loves baking for my aunt" or "tädile meeldib".
    private static bool IsAddressed(Person person, Piece marker)
    {
        var isLiking = marker.Is(Cue.Like) || person.Head.After(piece => piece.Is(Cue.Not, Cue.Adverb)).Is(Cue.Like, Cue.Dislike);
        var isTheirDay = person.Head.IsOwner
            && (person.Head.Next.Is(Cue.Occasion) || (person.Head.Next.Is(Cue.Ordinal) && AgeReader.IsBirthday(person.Head.Next)));
        return marker.Is(Cue.Give) || (isTheirDay && !person.IsStranger)
            || (person.Head.Grammar?.IsReceiving(person.Head.Key) == true && !isLiking)
            || (marker.Is(Cue.To) && marker.Behind().Any(piece => piece.Is(Cue.Gift)))
            || (marker.Is(Cue.For) && (marker.Previous.IsPunctuation || marker.Behind().TakeWhile(piece => !piece.Is(Cue.Like)).Take(4).Any(IsAboutGiving)));
    }

    // The brackets of "my (25F) boyfriend".
    private static bool IsBracket(Piece piece) =>
        (piece.Is(Cue.Close) && piece.Previous.Is(Cue.Letter, Cue.Number) && !piece.Next.Is(Cue.My)) || (piece.Is(Cue.Open) && piece.Previous.Is(Cue.My));

    private static bool IsAboutGiving(Piece piece) =>
        piece.IsGoods || piece.Is(Cue.Gift, Cue.Give, Cue.Want, Cue.Occasion, Cue.Currency, Cue.Number, Cue.It, Cue.Correction, Cue.Same);
}
