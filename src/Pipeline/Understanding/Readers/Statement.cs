using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>What one message says, before it is merged with what was known.</summary>
internal sealed record Statement(Message Message, Wishes Wishes)
{
    private const int OldestChild = 12;

    /// <summary>The shown cards that it points at by position.</summary>
    public IReadOnlyList<Card> Pointed { get; init; } = [];

    public IReadOnlyList<Person> People { get; init; } = [];

    public Person? Recipient { get; init; }

    public Numbers Numbers { get; init; } = Numbers.None;

    public string? Occasion { get; init; }

    public bool IsQuestion => Message.Has(Cue.QuestionMark) || Opener is not null;

    public bool IsCorrection => Message.Has(Cue.Correction) || (Message.Pieces is [var first, ..] && first.Is(Cue.No, Cue.Not));

    /// <summary>"None of these, show me others" is a verdict on the cards, and not on their kind.</summary>
    public bool WantsAnotherKind => Message.All(Cue.Different).Any(piece => piece.ValueOf(Cue.Different) is null || !Message.Has(Cue.More));

    /// <summary>The question word that starts a sentence.</summary>
    public Piece? Opener => Message.All(Cue.Asks)
        .FirstOrDefault(piece => piece.Before(earlier => earlier.Is(Cue.And, Cue.But, Cue.Greeting, Cue.Yes, Cue.Thanks, Cue.Adverb)).IsPunctuation);

    /// <summary>It has a word for a gift that is more than "something".</summary>
    public bool NamesGift => Message.All(Cue.Gift).Any(piece => piece.ValueOf(Cue.Gift) is null);

    /// <summary>With several people about, "she" may be any of them.</summary>
    public Gender? Gender => Recipient?.Gender ?? Numbers.Age?.Gender
        ?? Message.All(Cue.Pronoun).FirstOrDefault(piece => People.Count <= 1 && piece.Gender is not null)?.Gender;

    /// <summary>A stage of life that stands by itself: "he is elderly".</summary>
    public string? Stage => Message.All(Cue.Stage)
        .FirstOrDefault(piece => People.Count <= 1 && piece.Topic is null && !piece.IsSomeone && !piece.Next.IsSomeone)?.ValueOf(Cue.Stage);

    /// <summary>It tells us something about the recipient, the occasion or the budget.</summary>
    public bool HasFacts => Recipient is { Relation: not null } or { Gender: not null } or { Stage: not null }
        || Numbers is { Age: not null } or { Budget: not null } || (Occasion ?? Stage) is not null
        || Message.All(Cue.For).Any(piece => piece.Next.Gender is not null);

    /// <summary>Null when the topics say it all, when it is a whole story, and when its words would draw what is unwanted.</summary>
    public string? Description => Wishes is { IsWhole: false, Exclusions: [], Forgotten: [] } && !Message.IsStory
        && Gist.Of(Message.Pieces, Message.Lexicon) is { Length: > 0 } gist ? gist : null;

    /// <summary>It tells something of someone, though we found no topic in it.</summary>
    public bool Describes => Wishes.Unread > 1 && Description is not null && !IsQuestion
        && (HasFacts || Message.All(Cue.Pronoun).Any(piece => piece.Gender is not null));

    /// <summary>"No budget", "forget the occasion", "price doesn't matter".</summary>
    public IEnumerable<BriefField> Dropped => Message.All(Cue.Field)
        .Where(name => name.Behind().Take(3).Concat(name.Ahead().Take(2)).Any(piece => piece.Is(Cue.Forget)))
        .Select(name => name.ValueOf(Cue.Field)!).Concat(Message.Values(Cue.Drop)).Select(Enum.Parse<BriefField>);

    /// <summary>The chain of readers. Each sees what the ones before it found.</summary>
    public static Statement Of(Message message, Dialogue dialogue, CatalogVocabulary vocabulary, ShopSense? shop = null)
    {
        var pointed = CardReferences.ByPosition(message, dialogue);
        var people = PeopleReader.Read(message);
        var recipient = RecipientReader.Choice(message, people, dialogue.Brief).Best();
        var numbers = new NumbersReader(message, people, recipient, dialogue).Read();
        var occasion = OccasionReader.Read(message, recipient, numbers.IsBirthday);
        var wishes = new TopicsReader(message, vocabulary).Read(dialogue.AskedFor == BriefField.Interests ? Stance.Liked : Stance.Neutral);
        var (age, relation) = (numbers.Age?.Years ?? dialogue.Brief.Age, recipient?.Relation ?? dialogue.Brief.Recipient);
        var mayBeChild = age is null ? Kinship.CanBe(relation, OldestChild) : age <= OldestChild;
        wishes = shop is null || pointed.Count > 0 ? wishes : Hunches.Amend(wishes, message, shop, mayBeChild);
        return new Statement(message, wishes) { Pointed = pointed, People = people, Recipient = recipient, Numbers = numbers, Occasion = occasion };
    }
}
