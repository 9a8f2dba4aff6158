using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Understanding.Readers;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding;

/// <summary>What one message says, before it is merged with what was known.</summary>
/// <param name="Pointed">The shown cards that it points at by position.</param>
internal sealed record Statement(Message Message, IReadOnlyList<Card> Pointed, IReadOnlyList<Person> People, Person? Recipient, Numbers Numbers, string? Occasion, Wishes Wishes)
{
    public bool IsQuestion => Message.Has(Cue.QuestionMark) || Opener is not null;

    /// <summary>The question word that starts a sentence.</summary>
    public Piece? Opener => Message.All(Cue.Asks).FirstOrDefault(piece => piece.Before(earlier => earlier.Is(Cue.And, Cue.But, Cue.Greeting, Cue.Yes, Cue.Thanks, Cue.Adverb)).IsPunctuation);

    /// <summary>It has a word for a gift that is more than "something".</summary>
    public bool NamesGift => Message.All(Cue.Gift).Any(piece => piece.ValueOf(Cue.Gift) is null);

    public Gender? Gender => Recipient?.Gender ?? Numbers.Age?.Gender
        ?? (People.Count > 1 ? null : Message.Pieces.Where(piece => piece.Is(Cue.Pronoun)).Select(PeopleReader.GenderOf).FirstOrDefault(gender => gender is not null));

    /// <summary>A stage of life that stands by itself: "he is elderly".</summary>
    public string? Stage => Message.All(Cue.Stage).FirstOrDefault(piece => piece.Topic is null && !piece.IsSomeone && (People.Count == 0 || (People.Count == 1 && !piece.Next.IsSomeone)))?.ValueOf(Cue.Stage);

    /// <summary>It tells us something about the recipient, the occasion or the budget.</summary>
    public bool HasFacts => Recipient is { Relation: not null } or { Gender: not null } or { Stage: not null } || Numbers.Age is not null || Numbers.Budget is not null || Occasion is not null || Stage is not null
        || Message.Pieces.Any(piece => piece.Is(Cue.For) && PeopleReader.GenderOf(piece.Next) is not null);

    /// <summary>The chain of readers. Each sees what the ones before it found.</summary>
    public static Statement Of(Message message, Dialogue dialogue, CatalogVocabulary vocabulary)
    {
        var pointed = CardReferences.ByPosition(message, dialogue);
        var people = PeopleReader.Read(message);
        var recipient = RecipientReader.Read(message, people);
        var numbers = NumbersReader.Read(message, people, recipient, dialogue);
        var wishes = TopicsReader.Read(message, vocabulary, dialogue.AskedFor == BriefField.Interests ? Stance.Liked : Stance.Neutral);
        return new Statement(message, pointed, people, recipient, numbers, OccasionReader.Read(message), wishes);
    }
}
