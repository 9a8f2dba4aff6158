using System.Net;
using CsCheck;
using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Answering.Writing;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Turns;
using GiftChat.Pipeline.Turns.Steps;
using GiftChat.Pipeline.Understanding;
using Markdig;
using static GiftChat.UnitTests.Answering.Shelf;

namespace GiftChat.UnitTests.Answering;

public class ReplyTests
{
    private static readonly Brief Mum = new("en") { Recipient = "mother", Occasion = "birthday", Interests = [Gardening], Budget = new(null, 20) };

    [Fact]
    public void A_recommendation_repeats_the_wish_and_names_no_product() => Assert.Equal(
        "Here are three birthday ideas for your mum, picked with “gardening” in mind. None costs more than €20.", Reply.For(Found(Mum)));

    [Fact]
    public void A_combination_that_the_shop_lacks_is_named_even_when_no_card_is_left()
    {
        var now = Found(Mum with { ProductType = TopicOf("necklaces") }, cards: 0, shortfall: new(Constraint.AllShown));

        Assert.StartsWith(
            "I found nothing that combines “necklaces” with “gardening”.",
            Reply.For(now with { Finding = now.Finding! with { Counts = new(2, 2, 0), Unmatched = [Gardening] } }));
    }

    [Fact]
    public void Matches_below_a_range_are_blamed_on_its_lower_limit() =>
        Assert.Contains("Drop the lower limit", Reply.For(Found(Mum with { Budget = new(30, 50) }, cards: 0, shortfall: new(Constraint.Budget, 18))));

    [Fact]
    public void A_second_card_that_is_not_there_is_answered_with_the_only_one() => Assert.StartsWith(
        "There is only one card this time, “Box kite”.", Reply.For(new Situation(new(Intent.ProductQuestion, 1, Mum), Catalogue).After(Mum, Kite)));

    [Theory]
    [InlineData("mother", "emale")]
    [InlineData("sister", "õele")]
    [InlineData("daughter", "tütrele")]
    public void Estonian_inflects_the_recipient_and_the_occasion(string recipient, string inflected) =>
        Assert.Contains($" {inflected} sünnipäevaks", Reply.For(Found(Mum with { Language = "et", Recipient = recipient })));

    [Fact]
    public void Show_more_is_worded_differently_from_turn_to_turn()
    {
        var second = Found(Mum, Intent.ShowMore).After(Mum, Novel);

        Assert.NotEqual(Reply.For(second), Reply.For(second.After(Mum, Whisky)));
    }

    [Fact]
    public void Dearer_is_claimed_only_when_the_cards_are_dearer()
    {
        var now = Found(Mum with { Budget = new(10, null) }, Intent.Refine, cards: 2);

        Assert.Matches("step up|cost more", Reply.For(now.After(Mum, Novel)));
        Assert.DoesNotMatch("step up|cost more", Reply.For(now.After(Mum, Whisky)));
    }

    [Fact]
    public void Cards_that_answer_no_wish_are_called_general()
    {
        var now = Found(Mum with { Interests = [TopicOf("Costco")] }, fit: Fit.General);

        Assert.Equal(
            "I found nothing in the shop for “Costco”. Here are three general birthday ideas for your mum instead.",
            Reply.For(now with { Finding = now.Finding! with { Unmatched = now.Brief.Interests } }));
    }

    [Theory]
    [InlineData(null, "I found nothing in the shop for “falconry”.")]
    [InlineData("book", "I found nothing that combines “book” with “falconry”.")]
    public void An_interest_that_found_nothing_is_named_and_not_claimed(string? type, string expected)
    {
        var falconry = TopicOf("falconry");
        var now = Found(Mum with { Interests = [falconry, Gardening], ProductType = type is null ? null : TopicOf(type) });

        Assert.Equal(
            $"{expected} Here are three birthday ideas for your mum, picked with “gardening” in mind.",
            Reply.For(now with { Finding = now.Finding! with { Unmatched = [falconry] } }));
    }

    [Fact]
    public void Another_currency_is_pointed_out()
    {
        var now = Found(Mum);

        Assert.EndsWith("in EUR, not USD, so I took your budget as up to €20.", Reply.For(now with { Reading = now.Reading with { OtherCurrency = "USD" } }));
    }

    [Theory]
    [InlineData(nameof(Intent.Cheaper), null, 5, "I have nothing much cheaper left that matches. The cheapest that I haven't shown costs €24.90.")]
    [InlineData(nameof(Intent.Refine), 40, null, "I have nothing left that matches at a higher price.")]
    public void A_price_step_that_finds_nothing_blames_no_budget_of_the_shoppers(string intent, int? min, int? max, string reply) => Assert.Equal(reply, Reply.For(
        Found(Mum with { Budget = new(min, max) }, Enum.Parse<Intent>(intent), cards: 0, shortfall: new(Constraint.AllShown, 24.90m)).After(Mum, Trowel)));

    [Theory]
    [InlineData("Budget", "closest match costs €24.90")]
    [InlineData("Age", "made for children")]
    [InlineData("Stock", "sold out")]
    [InlineData("Exclusions", "leave out “candles”")]
    [InlineData("AllShown", "seen everything I found for this within the budget")]
    [InlineData("NothingMatches", "nothing in the shop for “gardening”")]
    public void When_nothing_fits_the_cause_is_named_with_an_offer(string cause, string expected)
    {
        var text = Reply.For(Found(Mum with { Exclusions = [TopicOf("candles")] }, cards: 0, shortfall: new(Enum.Parse<Constraint>(cause), 24.90m)));

        Assert.Contains(expected, text);
        Assert.EndsWith("I'll look again.", text);
    }

    [Fact]
    public void Fewer_than_three_cards_come_with_the_cause() =>
        Assert.Matches("^Here are two .* outside the budget.$", Reply.For(Found(Mum, cards: 2, shortfall: new(Constraint.Budget))));

    [Fact]
    public void Every_kind_of_turn_has_a_tidy_reply_in_every_language() => Assert.All(
        from phrases in Phrases.All
        from brief in new[] { Mum with { Language = phrases.Language }, new Brief(phrases.Language), new Brief(phrases.Language) { SimilarTo = "kite", IsPopular = true } }
        from intent in Enum.GetValues<Intent>()
        from cause in Enum.GetValues<Constraint>()
        from cards in Enumerable.Range(0, 4)
        from round in Enumerable.Range(0, 4)
        let now = Found(brief, intent, cards, shortfall: new(cause))
        select Reply.For(Enumerable.Range(0, round).Aggregate(now, (earlier, _) => earlier.After(new(phrases.Language), Novel))),
        text => Assert.Matches(@"^\p{Lu}(?!.*(  | [,.:?]|[{}]))[^\n]{8,220}[.?!]$", text));

    [Fact]
    public void Escaped_text_stays_text_in_Markdown()
    {
        var markdown = new MarkdownPipelineBuilder().UsePipeTables().UseEmphasisExtras(Markdig.Extensions.EmphasisExtras.EmphasisExtraOptions.Strikethrough).Build();
        string[] pieces = ["*", "_", "`", "[", "]", "(", ")", "<", ">", "b", "1", ".", " ", "#", "-", "+", "!", "\\", "~", "|", "&amp;", "\n", "=", ":"];

        Gen.Int[0, pieces.Length - 1].Select(at => pieces[at]).Array[1, 10].Select(parts => string.Concat(parts)).Where(text => text.Trim() != "").Sample(
            text => WebUtility.HtmlDecode(Markdown.ToHtml(Reply.Escape(text), markdown)) == $"<p>{PlainText.OneLine(text)}</p>\n",
            seed: "0000000000a2", iter: 3000, threads: 1);
    }

    [Fact]
    public void Ordinary_punctuation_is_not_escaped() => Assert.Equal("Salt & pepper (set #2), 5-in-1!", Reply.Escape("Salt & pepper (set #2), 5-in-1!"));

    [Theory]
    [InlineData("A model wrote this.", "A model wrote this.")]
    [InlineData("", "You're welcome")]
    public async Task The_built_in_writer_fills_in_only_when_there_is_no_text(string written, string expected)
    {
        var answer = new Answer { Reading = new(Intent.Thanks, 1, Mum), Text = written };
        var turn = new TurnContext(new Turn("turn", "chat", null, new Prompt("thanks", "en"), answer, default), Catalogue);

        await new Write().RunAsync(turn, default);

        Assert.StartsWith(expected, turn.Answer.Text);
    }
}
