using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Understanding;
using GiftChat.Pipeline.Understanding.Readers;

namespace GiftChat.UnitTests.Understanding;

/// <summary>A conversation without a search: every turn that wants cards is shown the same three, at a mean price of 20.</summary>
internal sealed class Chat(CatalogVocabulary? vocabulary = null, ShopSense? shop = null)
{
    private const int HistoryLength = 12;

    private static readonly Product[] Products =
    [
        new("1", "Blue stoneware teapot", 30) { Brand = "Slowkettle", Category = "Coffee and tea > Pots and cups" },
        new("2", "Murder on the Orient Express", 20) { Brand = "Agatha Christie", Category = "Books > Crime" },
        new("3", "Silver hoop earrings", 10) { Brand = "Hõbekaste", Category = "Jewellery" },
        new("4", "Pipi Pikksukk", 12) { Brand = "Astrid Lindgren", Category = "Raamatud > Lasteraamatud" },
        new("5", "Eris' Fire Eagle Flyer", 35) { Brand = "LEGO", Category = "Toys > Legends of Chima" },
        new("6", "Custom snowboard", 400) { Brand = "Burton", Category = "Outdoor Play" },
        new("7", "Kaleidoscope", 9) { Brand = "Joy", Category = "Toys > Friends" },
    ];

    private readonly List<Turn> turns = [];

    public static CatalogVocabulary Vocabulary { get; } = new(Products);

    public Reading Say(params string[] messages) => messages.Select(text => Send(new Prompt(text, turns.LastOrDefault()?.Language ?? "en"))).ToList()[^1];

    /// <summary>What the next message will be read against.</summary>
    public Dialogue After(string[] messages)
    {
        Array.ForEach(messages, text => Say(text));
        return Dialogue.Of(new Prompt("", turns.LastOrDefault()?.Language ?? "en"), turns, Vocabulary);
    }

    public Reading Send(Prompt prompt)
    {
        var reading = MessageReader.Read(prompt, [.. turns.TakeLast(HistoryLength)], vocabulary ?? Vocabulary, "EUR", shop);
        var cards = Products[..3].Select(product => new Card(product.Id, product.Name, product.Price, "EUR", product.Category, "") { Brand = product.Brand });
        var answer = new Answer { Reading = reading, Cards = reading.WantsCards ? [.. cards] : null };
        turns.Add(new Turn($"{turns.Count}", "chat", null, prompt, answer, DateTimeOffset.UnixEpoch));
        return reading;
    }
}
