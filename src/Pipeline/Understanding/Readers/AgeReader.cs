using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <param name="Years">Null when only the stage of life is known: "in her sixties".</param>
internal sealed record Age(int? Years, string Group, Gender? Gender = null);

/// <summary>Picks the recipient's age from the ages in a message, which may also be the shopper's own, a child's or a dog's.</summary>
internal sealed class AgeReader(IReadOnlyList<Person> people, Person? recipient, string? relation)
{
    private const int Oldest = 120;

    private readonly Dictionary<Piece, Person> byPiece = people.SelectMany(person => new[] { person.First, person.Head }.Distinct().Select(piece => (piece, person))).ToDictionary();

    private enum Owner { Recipient, Unnamed, SomeoneElse }

    public Age? Read(Message message, IEnumerable<Quantity> ages)
    {
        var ordinals = message.All(Cue.Ordinal).Where(IsBirthday).Select(piece => new Quantity(piece, piece, piece.Number!.Value));
        var decades = message.All(Cue.Decade).Where(IsTimeOfLife).Select(piece => new Quantity(piece, piece, piece.Number!.Value + 5));
        var yearlings = message.All(Cue.Old).Where(piece => piece.ValueOf(Cue.Old) == "year" && !piece.Previous.Is(Cue.Number) && piece.Next.IsSomeone)
            .Select(piece => new Quantity(piece, piece, 1));
        return ages.Concat(yearlings).Concat(ordinals).Concat(decades).Where(age => age.Value <= Oldest)
            .Select(age => (Age: age, Owner: OwnerOf(age))).Where(claim => claim.Owner != Owner.SomeoneElse)
            .OrderBy(claim => claim.Age.First.Is(Cue.Decade)).ThenBy(claim => !IsComing(claim.Age)).ThenBy(claim => claim.Owner).ThenBy(claim => claim.Age.First.Place)
            .Select(claim => Of(claim.Age)).FirstOrDefault();
    }

    /// <summary>"Her 30th", "first birthday".</summary>
    public static bool IsBirthday(Piece ordinal) => ordinal.Next.ValueOf(Cue.Occasion) == "birthday" || ordinal.Previous.ValueOf(Cue.Hint) == "birthday"
        || (ordinal.Number >= 13 && (ordinal.Previous.Is(Cue.Their) || ordinal.Previous.IsSomeone) && !ordinal.Next.IsContent
            && !ordinal.Next.Is(Cue.Occasion, Cue.Years, Cue.Measure, Cue.Label) && ordinal.Previous.ValueOf(Cue.Person) != "parents" && ordinal.Previous.ValueOf(Cue.Their) != "many");

    /// <summary>The person that a bare number stands right beside: "nephew (9)", "19 brother".</summary>
    public Person? PersonBeside(Quantity number) => Following(number) ?? byPiece.GetValueOrDefault(Lead(number));

    private static bool IsTimeOfLife(Piece decade) =>
        !decade.Next.IsContent && decade.Before(piece => piece.Is(Cue.Adverb, Cue.Filler, Cue.To, Cue.Or)) is var lead && !lead.Is(Cue.Article, Cue.Like, Cue.From);

    // "She is 29 and turning 30" is shopping for the second.
    private static bool IsComing(Quantity age) => age.Before.ValueOf(Cue.Hint) == "birthday";

    private static Age Of(Quantity age)
    {
        var years = (int)(age.After.Is(Cue.Months) ? age.Value / 12 : age.After.Is(Cue.Weeks) ? age.Value / 52 : age.Value);
        years = age.Before.Is(Cue.Max) ? Math.Max(0, years - 1) : years;
        return new Age(age.First.Is(Cue.Decade) ? null : years, AgeGroups.Of(years), NumberRoles.LetterBeside(age) is { } letter ? PeopleReader.GenderOf(letter) : null);
    }

    private static Piece Lead(Quantity age) => age.First.Before(piece => !piece.IsSomeone && !piece.Is(Cue.Me, Cue.My, Cue.Pronoun, Cue.Has, Cue.With, Cue.For, Cue.Occasion)
        && (piece.IsPunctuation || piece.IsPlain || piece.Is(Cue.AgeIs, Cue.Adverb, Cue.About, Cue.Letter, Cue.Article, Cue.Subject, Cue.Filler, Cue.Named, Cue.Place, Cue.Gender, Cue.Stage)));

    private Person? Following(Quantity age) => byPiece.GetValueOrDefault(age.Last.After(piece => PeopleReader.Describes(piece) && !piece.Is(Cue.Number)));

    private Owner OwnerOf(Quantity age)
    {
        var lead = Lead(age);
        var described = age.Last.After(piece => piece.Is(Cue.Years, Cue.Months, Cue.Weeks, Cue.Old));
        var hasNounAfter = age.After.Is(Cue.Years, Cue.Months, Cue.Weeks, Cue.Old, Cue.Letter);
        var person = (hasNounAfter ? Following(age) : null) ?? byPiece.GetValueOrDefault(lead) ?? Following(age);
        var isOwn = lead.Is(Cue.Me) || (lead.Is(Cue.My) && (age.Before.Is(Cue.Open, Cue.Letter) || age.First.Is(Cue.Ordinal, Cue.Decade)))
            || person?.First.Before(piece => PeopleReader.Describes(piece) || piece.Is(Cue.Article)) is { } speaker && speaker.Is(Cue.Me) && speaker.Is(Cue.AgeIs);
        if (isOwn)
        {
            return relation == "self" ? Owner.Recipient : Owner.SomeoneElse;
        }

        // "My 2 year old's teacher", and a "mum" of 16.
        var isTooYoung = !Kinship.CanBe(relation, age.After.Is(Cue.Months, Cue.Weeks) ? 0 : age.Value + 8) && age.Value < 50 && !Kinship.IsYoung(relation);
        if (isTooYoung || (described.IsSomeone && described.Previous.IsOwner))
        {
            return Owner.SomeoneElse;
        }

        if (person is not null && (person.Head == recipient?.Head || (!person.IsStranger && person.Relation == relation)))
        {
            return Owner.Recipient;
        }

        var isOwned = (lead.Is(Cue.Has, Cue.With) || (lead.Is(Cue.Their, Cue.My) && recipient is not null && hasNounAfter)) && !age.First.Is(Cue.Ordinal, Cue.Decade);
        var isOfThing = hasNounAfter && described.Topic is not null && !described.Next.Is(Cue.Fan) && !lead.Is(Cue.For, Cue.Stop, Cue.AgeIs) && !described.Is(Cue.Like);
        var gender = PeopleReader.GenderOf(NumberRoles.LetterBeside(age) ?? person?.Head ?? lead);
        var isOtherGender = gender is not null && recipient?.Gender is { } known && gender != known;
        var isAnother = person is { IsStranger: false } && recipient is not null && !Kinship.MayBeOne(person.Relation, relation) && !lead.Is(Cue.AgeIs);
        return isOwned || isOfThing || isOtherGender || isAnother ? Owner.SomeoneElse : Owner.Unnamed;
    }
}
