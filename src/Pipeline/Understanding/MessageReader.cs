using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Understanding.Merging;
using GiftChat.Pipeline.Understanding.Readers;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding;

/// <summary>A message and the turns before it in, a reading out. No language model takes part.</summary>
internal static class MessageReader
{
    /// <param name="currency">The shop's currency, in which every amount is taken.</param>
    /// <param name="shop">Without it, only the words of the message are read.</param>
    public static Reading Read(Prompt prompt, IReadOnlyList<Turn> history, CatalogVocabulary vocabulary, string currency, ShopSense? shop = null)
    {
        var dialogue = Dialogue.Of(prompt, history, vocabulary);
        var kept = dialogue.Brief with { Language = prompt.Language };
        return prompt switch
        {
            { Edit: { } edit } => Edits.Apply(edit, kept, vocabulary) is { } edited
                ? Certain(Intent.Refine, edited, dialogue)
                : Certain(Intent.Clarify, kept, dialogue) with { AskFor = edit.Field },
            { Compare: [_, ..] ids } => Certain(Intent.Compare, kept, dialogue) with { About = ids },
            _ => ReadText(prompt, dialogue, vocabulary, currency, shop),
        };
    }

    /// <summary>One line of a wish list: its own topics and price, within what is known of the recipient.</summary>
    public static Brief ReadWish(string line, Brief around, CatalogVocabulary vocabulary)
    {
        var message = Message.Parse(line, around.Language, vocabulary);
        var wishes = new TopicsReader(message, vocabulary).Read(Stance.Wanted);
        var amounts = Quantity.In(message).FindAll(quantity => quantity.Role == Role.Money && !BudgetReader.IsOtherMoney(quantity));
        var budget = BudgetReader.Take(amounts is [var one, var other, ..] && BudgetReader.AreTwoEnds(one, other) ? [one, other] : [.. amounts.Take(1)]);
        return around with
        {
            ProductType = wishes.ProductType,
            Interests = wishes.AsksForAny ? wishes.Interests : [Topics.From(line, around.Language, vocabulary)],
            Author = wishes.Author,
            Exclusions = [.. around.Exclusions, .. wishes.Exclusions],
            Budget = budget is null || budget.Max > around.Budget?.Max ? around.Budget : budget,
            SimilarTo = null,
            IsPopular = false,
            Gist = null,
        };
    }

    private static Reading ReadText(Prompt prompt, Dialogue dialogue, CatalogVocabulary vocabulary, string currency, ShopSense? shop)
    {
        var message = Message.Parse(prompt.Text, prompt.Language, vocabulary, isSettled: dialogue.Readings.Count > 0);
        if (Edits.ByLabel(message, dialogue.Brief with { Language = message.Language }) is { } edited)
        {
            return Certain(Intent.Refine, edited, dialogue);
        }

        var said = Statement.Of(message, dialogue, vocabulary, shop);
        said = AsCategory(said, prompt.Text, vocabulary) ?? said;
        var reading = prompt.Attachment is { Wishes.Count: > 0 }
            ? new Reading(Intent.Search, 0.9, BriefMerge.Of(said, dialogue))
            : CardTalk.Read(said, dialogue) ?? Intents.Read(said, dialogue);
        var isForeign = reading.WantsCards && said.Numbers is { Budget: not null, Currency: [_, ..] codes } && !codes.Contains(currency);
        reading = reading.WantsCards ? reading with { Brief = reading.Brief.Described(said, dialogue.Brief) } : reading;
        return reading with { OtherCurrency = isForeign ? said.Numbers.Currency[0] : null, Memory = Remembered(reading, said, dialogue.Memory) };
    }

    private static Reading Certain(Intent intent, Brief brief, Dialogue dialogue) =>
        new(intent, 1, brief.Described(said: null, dialogue.Brief)) { Memory = dialogue.Memory };

    private static Memory Remembered(Reading reading, Statement said, Memory memory) => (reading, said.Wishes) switch
    {
        ({ Intent: Intent.Clarify }, _) => memory with { QuestionsAsked = memory.QuestionsAsked + 1 },
        ({ WantsCards: true }, { ProductType: { } type, Narrowers: var narrowers }) =>
            memory.With(new AskedType(type, narrowers.Count > 0 ? narrowers : memory.Find(type)?.Narrowers ?? [])),
        _ => memory,
    };

    // A category's name is one topic even when its words would read as several, or as none. "Friends" and "Christmas" stay facts.
    private static Statement? AsCategory(Statement said, string text, CatalogVocabulary vocabulary)
    {
        var message = said.Message;
        var isReadWell = (message.Pieces is [{ IsPlain: false } only] && !only.Is(Cue.Filler))
            || (said.HasFacts && !message.Pieces.Any(piece => piece.IsContent)) || message.Has(Cue.Popular);
        return message.IsTerse && !isReadWell && vocabulary.Category(text) is { } category
            ? new Statement(message, new Wishes { Interests = [Topics.From(category, message.Language, vocabulary)], NamesGoods = true })
            : null;
    }
}
