using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Conversations;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>What the turns so far have settled.</summary>
internal sealed record Dialogue(Brief Brief)
{
    /// <summary>The readings of the earlier turns, newest first.</summary>
    public IReadOnlyList<Reading> Readings { get; init; } = [];

    /// <summary>The cards of each turn that had any, newest first.</summary>
    public IReadOnlyList<IReadOnlyList<Card>> Showings { get; init; } = [];

    public BriefField? AskedFor { get; init; }

    public Memory Memory => Readings is [var last, ..] ? last.Memory : Memory.None;

    public IReadOnlyList<Card> Cards => Showings is [var last, ..] ? last : [];

    /// <summary>The cards that the last turn was about.</summary>
    public IReadOnlyList<Card> Focus => Readings is [var last, ..]
        ? [.. last.About.Select(id => Showings.SelectMany(cards => cards).FirstOrDefault(card => card.Id == id)).OfType<Card>()]
        : [];

    public static Dialogue Of(Prompt prompt, IReadOnlyList<Turn> history, CatalogVocabulary vocabulary)
    {
        var readings = history.Reverse().Select(turn => turn.Answer.Reading).OfType<Reading>().ToList();
        var last = readings.FirstOrDefault();
        return new Dialogue(last?.Brief ?? (prompt.CarriedBrief is { } carried ? Checked(carried, vocabulary) : new Brief(prompt.Language)))
        {
            Readings = readings,
            Showings = [.. history.Reverse().Select(turn => turn.Answer.Cards ?? []).Where(cards => cards.Count > 0)],
            AskedFor = last?.AskFor,
        };
    }

    /// <summary>A brief from an API client has labels without terms, and may hold anything.</summary>
    private static Brief Checked(Brief carried, CatalogVocabulary vocabulary)
    {
        Topic Resolve(Topic topic) => Topics.From(topic.Label, carried.Language, vocabulary);
        static string? Among(IReadOnlyList<string> known, string? value) =>
            known.FirstOrDefault(name => name.Equals(value, StringComparison.OrdinalIgnoreCase));
        var recipient = Among(Recipients.All, carried.Recipient);
        var max = carried.Budget?.Max is > 0 ? carried.Budget.Max : null;
        var min = carried.Budget?.Min is > 0 && !(carried.Budget.Min > max) ? carried.Budget.Min : null;
        return carried with
        {
            Recipient = recipient,
            Gender = carried.Gender ?? Kinship.GenderOf(recipient),
            AgeGroup = carried.Age is { } age ? AgeGroups.Of(age) : Among(AgeGroups.All, carried.AgeGroup),
            Occasion = Among(Occasions.All, carried.Occasion),
            Budget = (min ?? max) is null ? null : new Budget(min, max),
            Interests = Topics.Distinct(carried.Interests.Select(Resolve)),
            Exclusions = Topics.Distinct(carried.Exclusions.Select(Resolve)),
            ProductType = carried.ProductType is { } type ? Resolve(type) : null,
            Author = carried.Author is { } author ? vocabulary.Maker(author) : null,
        };
    }
}
