using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Answering.Model.Grounding;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;
using Words = GiftChat.Pipeline.Answering.Model.Grounding.Words;

namespace GiftChat.UnitTests.Model;

public class SampleShopGroundingTests
{
    [Fact]
    public async Task Every_product_passes_with_its_own_price_as_a_card_and_is_stopped_otherwise()
    {
        await using var app = await TestApp.StartAsync();
        var index = app.Service<SearchIndexer>().Current;
        foreach (var phrases in Phrases.All)
        {
            var brief = new Brief(phrases.Language);
            var cards = index.Products.Select(product => Cards.For(new(product, 1, Fit.Good), brief, index)).ToList();
            Assert.All(cards, (card, place) =>
            {
                Objection? Check(Card shown, string text) => new ProseCheck(new([shown], brief, [], index)).Check(text).Objection;

                Assert.Null(Check(card, $"**{card.Name}** is {phrases.Price(card.Price, card.Currency)}."));
                Assert.Equal(Objection.Price, Check(card, $"**{card.Name}** is {phrases.Price(card.Price + 1, card.Currency)}."));

                // A name of everyday words, such as "Spring", is known only by being set off.
                var name = Words.Of(card.Name).All(Words.IsOrdinary) ? $"**{card.Name}**" : card.Name;
                Assert.NotNull(Check(cards[(place + (cards.Count / 2)) % cards.Count], $"He would like {name} too."));
            });
        }
    }
}
