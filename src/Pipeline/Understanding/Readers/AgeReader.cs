using System.Globalization;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <param name="Years">Null when only the stage of life is known: "in her sixties".</param>
internal sealed record Age(int? Years, string Group, Gender? Gender = null);

internal enum Owner { Recipient, Unnamed, SomeoneElse }

/// <summary>Says whose an age is: the recipient's, or else the shopper's own, a child's or a dog's.</summary>
internal sealed class AgeReader(IReadOnlyList<Person> people, Person? recipient, string? relation)
{
    private const int Oldest = 120;

    // A stated age is believed even when it is this many years below what is usual for the relation.
    private const int Leeway = 8;

    private readonly Dictionary<Piece, Person> byPiece =
        people.SelectMany(person => new[] { person.First, person.Head }.Distinct().Select(piece => (piece, person))).ToDictionary();

    public string? Relation => relation;

    public static bool IsPossible(Quantity number) => number is { Value: <= Oldest, Currency: null };

    /// <summary>"In his 50s".</summary>
    public Age? TimeOfLife(Message message) => message.All(Cue.Decade).Where(IsTimeOfLife).Select(piece => new Quantity(piece, piece, piece.Number!.Value + 5))
        .Where(decade => IsPossible(decade) && OwnerOf(decade) != Owner.SomeoneElse).OrderBy(OwnerOf).Select(Of).FirstOrDefault();

    public bool Fits(Quantity age) => Kinship.CanBe(relation, RoughYears(age));

    /// <summary>The last person or pronoun before a number, which is whose age it most often is.</summary>
    public string LastSpokenOf(Quantity number)
    {
        var piece = number.Before;
        while (piece != Piece.Edge && !byPiece.ContainsKey(piece) && !piece.Is(Cue.Me) && !(piece.Is(Cue.Pronoun) && piece.Gender is not null))
        {
            piece = piece.Previous;
        }

        return piece == Piece.Edge || byPiece.ContainsKey(piece) ? Whose(byPiece.GetValueOrDefault(piece))
            : piece.Is(Cue.Me) ? "the shopper"
            : piece.Gender == (recipient?.Gender ?? piece.Gender) ? "their pronoun" : "another's pronoun";
    }

    public string Whose(Person? person) => person is null ? "nobody"
        : person.Head == recipient?.Head || (!person.IsStranger && person.Relation == relation) ? "the recipient"
        : person.Gender != recipient?.Gender && person.Gender is not null && recipient?.Gender is not null ? "another"
        : person.IsStranger ? "a stranger"
        : Kinship.MayBeOne(person.Relation, relation) ? "the recipient" : "another";

    /// <summary>"First birthday", "her 30th"; but not "their 25th" or "her 30th year".</summary>
    public static bool IsBirthday(Piece ordinal)
    {
        var (before, after) = (ordinal.Previous, ordinal.Next);
        var isOnePersons = (before.Is(Cue.Their) && before.Gender is not null) || (before.IsSomeone && before.ValueOf(Cue.Person) != "parents");
        var countsNothingElse = !after.IsContent && !after.Is(Cue.Occasion, Cue.Years, Cue.Measure, Cue.Label);
        return after.ValueOf(Cue.Occasion) == "birthday" || before.ValueOf(Cue.Hint) == "birthday"
            || (ordinal.Number >= 13 && isOnePersons && countsNothingElse);
    }

    public static bool IsReached(Quantity age) => age.First.Is(Cue.Ordinal) || age.Before.ValueOf(Cue.Hint) == "birthday"
        || age.After.Is(Cue.Soon) || (age.After.Is(Cue.Place) && IsDate(age.After.After(piece => piece.Is(Cue.Article))));

    /// <summary>The person that a bare number stands right beside: "nephew (9)", "19 brother", "My grandad. 88."</summary>
    public Person? PersonBeside(Quantity number) =>
        Following(number) ?? byPiece.GetValueOrDefault(number.Before.Is(Cue.Stop) ? number.Before.Previous : Lead(number));

    /// <summary>Ages that are not plain numbers: "aastane laps" (a one-year-old), "sweet sixteen", "her 30th".</summary>
    public static IEnumerable<Quantity> Implied(Message message) =>
    [
        .. message.All(Cue.Old).Where(piece => piece.ValueOf(Cue.Old) is not null && !piece.Previous.Is(Cue.Number, Cue.Dash))
            .Select(piece => new Quantity(piece, piece, int.Parse(piece.ValueOf(Cue.Old)!, CultureInfo.InvariantCulture)) { Role = Role.Age }),
        .. message.All(Cue.Ordinal).Select(piece => new Quantity(piece, piece, piece.Number!.Value) { Role = IsBirthday(piece) ? Role.Age : Role.None }),
    ];

    private static bool IsTimeOfLife(Piece decade) =>
        !decade.Next.IsContent && !decade.Before(piece => piece.Is(Cue.Adverb, Cue.Filler, Cue.To, Cue.Or)).Is(Cue.Article, Cue.Like, Cue.From);

    public static Age Of(Quantity age)
    {
        var years = (int)(age.After.Is(Cue.Months) ? age.Value / 12 : age.After.Is(Cue.Weeks) ? age.Value / 52 : age.Value);
        years = age.Before.Is(Cue.Max) ? Math.Max(0, years - 1) : years;
        return new Age(age.First.Is(Cue.Decade) ? null : years, AgeGroups.Of(years), NumberRoles.LetterBeside(age)?.Gender);
    }

    /// <summary>The word that the age hangs on: the "sister" of "my sister Ann, who is nearly 30".</summary>
    public static Piece Lead(Quantity age) => age.First.Before(piece =>
        (piece.ValueOf(Cue.Occasion) == "birthday" && piece.Previous.IsSomeone && piece.Next.IsPunctuation) || IsTransparent(piece));

    private static bool IsTransparent(Piece piece) =>
        !piece.IsSomeone && !piece.Is(Cue.Me, Cue.My, Cue.Pronoun, Cue.Has, Cue.With, Cue.For, Cue.Occasion)
        && (piece.IsPunctuation || piece.IsPlain || piece.Is(Cue.AgeIs, Cue.About, Cue.Article, Cue.Subject, Cue.Named, Cue.Place)
            || piece.Is(Cue.Adverb, Cue.Filler, Cue.Letter, Cue.Gender, Cue.Stage));

    // A month, or its day.
    private static bool IsDate(Piece piece) => piece.Is(Cue.Ordinal) || (piece.Is(Cue.Measure) && piece.Is(Cue.Label));

    private static decimal RoughYears(Quantity age) => age.After.Is(Cue.Months, Cue.Weeks) ? 0 : age.Value;

    private static bool IsUnit(Piece piece) => piece.Is(Cue.Years, Cue.Months, Cue.Weeks, Cue.Old);

    // "I'm 16", "my (25F) boyfriend", "I am a student (19)".
    private static bool IsShoppers(Quantity age, Piece lead, Person? person) =>
        (lead.Is(Cue.Me) && !age.First.Behind().TakeWhile(piece => piece != lead).Any(piece => piece.Is(Cue.AgeIs) && !lead.Is(Cue.AgeIs)))
        || (lead.Is(Cue.My) && (age.Before.Is(Cue.Open, Cue.Letter) || age.First.Is(Cue.Ordinal, Cue.Decade)))
        || (person?.First.Before(piece => PeopleReader.Describes(piece) || piece.Is(Cue.Article)) is { } verb && verb.Is(Cue.Me) && verb.Is(Cue.AgeIs));

    private Person? Following(Quantity age) => byPiece.GetValueOrDefault(age.Last.After(piece => PeopleReader.Describes(piece) && !piece.Is(Cue.Number)));

    public Owner OwnerOf(Quantity age)
    {
        var lead = Lead(age);
        var described = age.Last.After(IsUnit);
        var isAdjective = IsUnit(age.After) || age.After.Is(Cue.Letter);
        var person = (isAdjective ? Following(age) : null) ?? byPiece.GetValueOrDefault(age.First) ?? byPiece.GetValueOrDefault(lead) ?? Following(age);
        if (IsShoppers(age, lead, person))
        {
            return relation == "self" ? Owner.Recipient : Owner.SomeoneElse;
        }

        // A "mum" of 16, and "my 2 year old's teacher".
        var years = RoughYears(age);
        if ((years < 50 && !Kinship.IsYoung(relation) && !Kinship.CanBe(relation, years + Leeway)) || (described.IsSomeone && described.Previous.IsOwner))
        {
            return Owner.SomeoneElse;
        }

        var isOtherGender = (NumberRoles.LetterBeside(age) ?? person?.Head ?? lead).Gender is { } gender && recipient?.Gender is { } known && gender != known;
        if (person is not null && (person.Head == recipient?.Head || (!person.IsStranger && person.Relation == relation && !isOtherGender)))
        {
            return Owner.Recipient;
        }

        // "She has a 4 year old", "a 12 year old whisky".
        var isChilds = !age.First.Is(Cue.Ordinal, Cue.Decade)
            && (lead.Is(Cue.Has, Cue.With) || (lead.Is(Cue.Their, Cue.My) && recipient is not null && isAdjective));
        var isThings = isAdjective && described.Topic is not null && !described.Is(Cue.Like) && !described.Next.Is(Cue.Fan)
            && !lead.Is(Cue.For, Cue.Stop, Cue.AgeIs);
        var isAnothers = person is { IsStranger: false, IsRole: false } && recipient is not null
            && !Kinship.MayBeOne(person.Relation, relation) && !lead.Is(Cue.AgeIs);
        return isChilds || isThings || isOtherGender || isAnothers ? Owner.SomeoneElse : Owner.Unnamed;
    }
}
