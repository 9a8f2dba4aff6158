using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Understanding.Readers;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding;

/// <summary>A message and the turns before it in, a reading out. No language model takes part.</summary>
internal static class MessageReader
{
    /// <param name="currency">The shop's currency, in which every amount is taken.</param>
    public static Reading Read(Prompt prompt, IReadOnlyList<Turn> history, CatalogVocabulary vocabulary, string currency)
    {
        var dialogue = Dialogue.Of(prompt, history, vocabulary);
        var kept = dialogue.Brief with { Language = prompt.Language };
        var reading = prompt switch
        {
            { Edit: { } edit } => Edits.Apply(edit, kept, vocabulary) is { } edited
                ? new Reading(Intent.Refine, 1, edited)
                : new Reading(Intent.Clarify, 1, kept) { AskFor = edit.Field },
            { Compare: [_, ..] ids } => new Reading(Intent.Compare, 1, kept) { About = ids },
            _ => ReadText(prompt, dialogue, vocabulary, currency),
        };
        var memory = ReferenceEquals(reading.Memory, Memory.None) ? dialogue.Memory : reading.Memory;
        var asks = reading.Intent == Intent.Clarify && prompt.Edit is null;
        return reading with { Memory = asks ? memory with { QuestionsAsked = memory.QuestionsAsked + 1 } : memory };
    }

    /// <summary>One line of a wish list: its own topics and price, within what is known of the recipient.</summary>
    public static Brief ReadWish(string line, Brief around, CatalogVocabulary vocabulary)
    {
        var message = Message.Parse(line, around.Language, vocabulary);
        var wishes = TopicsReader.Read(message, vocabulary, Stance.Wanted);
        var budget = BudgetReader.Read(Quantity.In(message).Where(quantity => NumberRoles.Of(quantity) == Role.Money));
        return around with
        {
            ProductType = wishes.ProductType,
            Interests = wishes.AsksForAny ? wishes.Interests : [Topics.From(line, around.Language, vocabulary)],
            Author = wishes.Author,
            Exclusions = [.. around.Exclusions, .. wishes.Exclusions],
            Budget = budget is null || budget.Max > around.Budget?.Max ? around.Budget : budget,
            SimilarTo = null,
            IsPopular = false,
        };
    }

    private static Reading ReadText(Prompt prompt, Dialogue dialogue, CatalogVocabulary vocabulary, string currency)
    {
        var message = Message.Parse(prompt.Text, prompt.Language, vocabulary, isSettled: dialogue.Readings.Count > 0);
        if (Edits.ByLabel(message, dialogue.Brief with { Language = message.Language }) is { } edited)
        {
            return new Reading(Intent.Refine, 1, edited);
        }

        var said = WithCategory(Statement.Of(message, dialogue, vocabulary), prompt.Text, vocabulary);
        var reading = prompt.Attachment is { Wishes.Count: > 0 }
            ? new Reading(Intent.Search, 0.9, BriefMerge.WithFacts(BriefMerge.Of(said, dialogue), said))
            : CardTalk.Read(said, dialogue) ?? Intents.Read(said, dialogue);
        var isForeign = said.Numbers is { Budget: not null, Currency: [_, ..] codes } && !codes.Contains(currency) && reading.WantsCards;
        var isNewType = reading.WantsCards && said.Wishes.ProductType is { } type && (said.Wishes.Narrowers.Count > 0 || dialogue.Memory.Find(type) is null || !message.Has(Cue.Back, Cue.More));
        return reading with
        {
            OtherCurrency = isForeign ? said.Numbers.Currency[0] : null,
            Memory = isNewType ? dialogue.Memory.With(new AskedType(said.Wishes.ProductType!, said.Wishes.Narrowers)) : dialogue.Memory,
        };
    }

    // A category's name is one topic even when its words would read as several, or as none.
    private static Statement WithCategory(Statement said, string text, CatalogVocabulary vocabulary)
    {
        var isOneTopic = (said.Message.Pieces is [{ IsPlain: false } only] && !only.Is(Cue.Filler)) || (said.HasFacts && !said.Message.Pieces.Any(piece => piece.IsContent));
        if (isOneTopic || !said.Message.IsTerse || vocabulary.Category(text) is not { } category || said.Message.Has(Cue.Popular))
        {
            return said;
        }

        var wishes = new Wishes { Interests = [Topics.From(category, said.Message.Language, vocabulary)] };
        return said with { Pointed = [], People = [], Recipient = null, Occasion = null, Numbers = new Numbers(null, null, [], false), Wishes = wishes };
    }
}
