using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Decides which of the people in a message the gift is for.</summary>
internal static class RecipientReader
{
    // Whoever is named first is most often the one, unless another is addressed outright.
    private const double OpeningClaim = 1.5;

    /// <param name="known">The brief so far, whose recipient a "she" or "he" may be.</param>
    public static Person? Read(Message message, IReadOnlyList<Person> mentioned, Brief known)
    {
        var focus = new Focus(message);
        var people = mentioned.Select(person => Weighed(person, known, focus)).Where(person => person.Standing != Standing.Scenery).ToList();
        var opener = people.Find(person => !person.IsStranger && person.Standing != Standing.Passing && !person.IsRole);
        var chosen = people.MaxBy(person => person.Claim + (person == opener ? OpeningClaim : 0) + focus.On(person));
        if (chosen is null or { IsStranger: true } or { Standing: Standing.Passing } && Implied(message, chosen) is var (implied, occasion))
        {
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

        // An anniversary belongs to both, as does a gift "for them".
        if ((message.Has(Cue.Occasion, "anniversary") || message.All(Cue.For).Any(piece => piece.Next.Is(Cue.Them)))
            && people.Select(other => Kinship.Couple(chosen.Relation, other.Relation)).FirstOrDefault(both => both is not null) is { } couple)
        {
            return chosen with { Relation = couple, Gender = null };
        }

        var alias = people.Find(other => other.IsStranger && other.Head != chosen.Head && IsSaidOf(other, chosen));
        return chosen with { Gender = chosen.Gender ?? alias?.Gender, Stage = chosen.Stage ?? alias?.Stage };
    }

    // Mother's Day is for a mother, and Secret Santa at work for a colleague.
    private static (string?, Piece)? Implied(Message message, Person? named) =>
        message.All(Cue.Implies).FirstOrDefault() is { } day ? (day.ValueOf(Cue.Implies), day)
        : named is not { IsStranger: false } && message.Has(Cue.Workplace) && message.All(Cue.Exchange).FirstOrDefault() is { } exchange ? ("colleague", exchange)
        : null;

    // "My cousin, a teenager". A father who is "a big baby" stays grown up.
    private static bool IsSaidOf(Person stranger, Person recipient)
    {
        var lead = stranger.First.Before(piece => PeopleReader.Describes(piece) || piece.IsPunctuation || piece.Is(Cue.Article));
        return (lead == recipient.Head || lead.Is(Cue.AgeIs, Cue.For, Cue.Stop))
            && (stranger.Stage is null or "adult" or "senior" || Kinship.CanBe(recipient.Relation, 15));
    }

    private static Person Weighed(Person person, Brief known, Focus focus)
    {
        // Whatever stands between a close "my" and the person describes them: "my beer drinking uncle".
        var near = person.First.Behind().Take(4).TakeWhile(piece => piece.IsContent || piece.Is(Cue.My, Cue.Like) || PeopleReader.Describes(piece));
        var lead = near.FirstOrDefault(piece => piece.Is(Cue.My)) ?? person.First.Before(piece => PeopleReader.Describes(piece) || IsBracket(piece));
        var determiner = lead.Is(Cue.My, Cue.Their, Cue.Article) ? lead : Piece.Edge;
        var marker = determiner == Piece.Edge ? lead : determiner.Previous;
        var standing = StandingOf(person, determiner, marker);
        var isPassing = standing == Standing.Plain ? Bystanders.Is(person, marker, known)
            : standing == Standing.Scenery && determiner.Is(Cue.Their) && focus.HasMovedTo(person, determiner);
        standing = isPassing ? Standing.Passing : standing;
        var claim = standing switch { Standing.Addressed => 3, Standing.Plain => marker.Is(Cue.For) ? 1 : 0, _ => -2 };

        // "For a teacher" and "for me" give way to "my sister"; "my brother and I" are the givers if anyone else is named.
        var isPointedOut = marker.Is(Cue.Give) && determiner.ValueOf(Cue.Article) == "definite";
        var isVague = (person.IsStranger && !isPointedOut) || person.Relation == "self" || person.IsRole;
        var link = person.Head.After(piece => piece.Is(Cue.Open, Cue.Close, Cue.Number, Cue.Letter));
        var isCoGiver = (link.Is(Cue.And) && link.Next.Is(Cue.Me)) || (marker.Is(Cue.And) && marker.Previous.Is(Cue.Me));

        // "My wife and I" as often opens a story about her.
        var asGiver = !isCoGiver ? 0 : Kinship.MayBeOne(person.Relation, "partner") ? 1 : 2;
        return person with { Standing = standing, Claim = claim - (isVague ? 4 : 0) - (person.Relation is null ? 1 : 0) - asGiver };
    }

    /// <param name="determiner">The "my", "her" or "a" before the person.</param>
    /// <param name="marker">The word before that: "for", "with", "from".</param>
    private static Standing StandingOf(Person person, Piece determiner, Piece marker)
    {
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
        return isPast || isCompany || isDescription ? Standing.Passing : Standing.Plain;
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
