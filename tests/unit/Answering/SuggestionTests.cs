using System.Text.Json.Nodes;
using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Answering.Suggesting;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Search;

namespace GiftChat.UnitTests.Answering;

[Collection(nameof(SampleShop))]
public class SuggestionTests(SampleShop shop)
{
    [Theory]
    [InlineData("en", "for my mum, she loves gardening and tea, under 30")]
    [InlineData("en", "a chess set under 2")]
    [InlineData("en", "a birthday gift for my colleague, up to 25")]
    [InlineData("en", "my brother is into falconry")]
    [InlineData("en", "whisky for my 8 year old son")]
    [InlineData("en", "a cat lover, $60-70")]
    [InlineData("en", "hello")]
    [InlineData("en", "board games", "compare them")]
    [InlineData("en", "dinosaurs", "show more", "show more", "show more", "show more")]
    [InlineData("et", "emale, kellele meeldivad aiandus ja kohv, kuni 30 eurot")]
    [InlineData("et", "lauamäng kuni 2 eurot")]
    [InlineData("et", "sünnipäevakink kolleegile, kuni 25 eurot")]
    [InlineData("et", "tere")]
    [InlineData("et", "pusled", "räägi teisest lähemalt")]
    public async Task Every_suggestion_leads_to_cards_or_to_an_answer_about_them(string language, params string[] messages)
    {
        var last = await ConverseAsync(messages);
        var suggestions = last["smartSuggestions"]!.AsArray().Select(suggestion => (string)suggestion!).ToList();

        Assert.InRange(suggestions.Count, 1, 4);
        foreach (var suggestion in suggestions)
        {
            var next = await ConverseAsync([.. messages, suggestion]);
            var isAboutCards = (string?)next["diagnostics"]!["predictedIntent"] is "compare" or "product-question" && ((string)next["content"]!).Contains('€');
            Assert.True(isAboutCards || next["products"]!.AsArray().Count > 0, $"“{suggestion}” led to: {next["content"]}");
            Assert.Equal(language, (string?)next["contextData"]!["language"]);
        }
    }

    [Fact]
    public async Task A_range_that_no_match_is_in_is_named_as_the_cause_and_its_lower_limit_goes_in_one_tap()
    {
        var answer = await ConverseAsync(["a cat lover, 60-70"]);

        Assert.Contains("Drop the lower limit", (string?)answer["content"]);
        Assert.Equal("Up to €70", (string?)answer["smartSuggestions"]![0]);
    }

    [Theory]
    [InlineData("whisky for my 8 year old son", false)]
    [InlineData("a microscope for my 2 year old niece", true)]
    public async Task Dropping_a_childs_age_is_never_offered_as_a_way_to_adult_goods(string message, bool isOffered) => Assert.Equal(
        isOffered, (await ConverseAsync([message]))["smartSuggestions"]!.AsArray().Any(suggestion => (string?)suggestion == "Any age"));

    [Theory]
    [InlineData("en")]
    [InlineData("et")]
    public async Task Every_starter_leads_to_cards(string language)
    {
        var starters = await Starters.For(shop.App.Service<SearchIndexer>().Current, Phrases.For(language));

        Assert.Equal(4, starters.Count);
        await Assert.AllAsync(starters, async starter => Assert.NotEmpty((await ConverseAsync([starter]))["products"]!.AsArray()));
    }

    [Theory]
    [InlineData(0.19, 1)]
    [InlineData(12.90, 15)]
    [InlineData(24.90, 25)]
    [InlineData(80, 80)]
    [InlineData(81, 100)]
    public void A_suggested_budget_is_a_round_amount_that_covers_the_price(decimal price, decimal budget) => Assert.Equal(budget, ShopRange.RoundUp(price));

    private async Task<JsonNode> ConverseAsync(string[] messages)
    {
        using var shopper = shop.App.NewShopper();
        foreach (var message in messages[..^1])
        {
            await shopper.SayAsync(message);
        }

        return await shopper.SayAsync(messages[^1]);
    }
}
