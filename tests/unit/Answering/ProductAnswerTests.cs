using GiftChat.Pipeline.Answering.Writing;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Understanding;
using static GiftChat.UnitTests.Answering.Shelf;

namespace GiftChat.UnitTests.Answering;

public class ProductAnswerTests
{
    [Theory]
    [InlineData("trowel", "Overview", "by Mossgate and costs €12.90. The listing says: “Polished steel")]
    [InlineData("trowel", "Size", "“32 cm long”")]
    [InlineData("trowel", "Material", "“Polished steel blade with an ash handle”")]
    [InlineData("trowel", "Colour", "doesn't say")]
    [InlineData("trowel", "Delivery", "check those with the shop")]
    [InlineData("trowel", "Stock", "available")]
    [InlineData("trowel", "Why", "gardening")]
    [InlineData("sign", "Colour", "which says “Red”")]
    [InlineData("sign", "Maker", "doesn't name a maker")]
    [InlineData("sign", "Overview", "no description")]
    [InlineData("whisky", "Stock", "sold out")]
    [InlineData("whisky", "Age", "wouldn't pick")]
    [InlineData("novel", "Colour", "doesn't say")]
    [InlineData("novel", "Size", "doesn't say")]
    [InlineData("novel", "Material", "doesn't say")]
    public void A_question_is_answered_from_the_listing_alone(string id, string aspect, string expected) =>
        Assert.Contains(expected, Answer(id, new(Enum.Parse<Aspect>(aspect))));

    [Fact]
    public void Listings_that_are_all_silent_get_one_sentence() => Assert.Equal(
        "None of their listings says anything about “batteries”.",
        Reply.For(Asked(Intent.ProductQuestion, new(Aspect.Other, TopicOf("batteries")), "en", Kite, Sign, Trowel)));

    [Fact]
    public void Every_answer_names_its_product_in_full() => Assert.All(Phrases.All, phrases => Assert.All(
        Enum.GetValues<Aspect>(), aspect => Assert.Contains("Red garden sign", Answer("sign", new(aspect), phrases.Language))));

    [Theory]
    [InlineData(4, "too young")]
    [InlineData(6, "suits someone aged 6")]
    public void An_age_is_held_against_the_stated_one(int age, string expected) => Assert.Contains(expected, Answer("kite", new(Aspect.Age, Age: age)));

    [Theory]
    [InlineData("dishwashers", "“Dishwasher safe”")]
    [InlineData("batteries", "doesn't say anything about “batteries”")]
    [InlineData("(*#", "doesn't say anything")]
    public void Any_other_subject_is_looked_for_in_the_listing(string subject, string expected) =>
        Assert.Contains(expected, Answer("trowel", new(Aspect.Other, TopicOf(subject))));

    [Fact]
    public void An_Estonian_question_is_answered_from_the_Estonian_listing() => Assert.Contains("„Pikkus 32 cm“", Answer("trowel", new(Aspect.Size), "et"));

    [Fact]
    public void A_price_that_has_changed_is_given_as_it_is_now() => Assert.Equal(
        "“Box kite” costs €20.00. It was €15.00 when I showed it.", Reply.For(Asked(Intent.ProductQuestion, new(Aspect.Price), "en", Kite with { Price = 15 })));

    [Fact]
    public void A_product_that_has_gone_is_said_to_be_gone() => Assert.Equal(
        "“Box kite” is no longer in the shop's catalogue.", Reply.For(Asked(Intent.ProductQuestion, new(Aspect.Price), "en", Kite with { Id = "old" })));

    [Fact]
    public void A_comparison_names_each_product_and_has_a_table_in_the_order_asked()
    {
        var now = Asked(Intent.Compare, null, "en", Kite, Sign, Trowel);

        Assert.StartsWith("“Box kite” costs €20.00, “Red garden sign” is the cheapest at €3.00 and “Hand trowel” costs €12.90.", Reply.For(now));
        Assert.Equal(["kite", "sign", "trowel"], Comparison.Table(now)!.Cards.Select(card => card.Id));
    }

    [Fact]
    public void A_comparison_with_a_product_that_has_gone_has_no_table()
    {
        var now = Asked(Intent.Compare, null, "en", Trowel, Kite with { Id = "old" });

        Assert.Null(Comparison.Table(now));
        Assert.Matches("(?s)Hand trowel.*“Box kite” is no longer", Reply.For(now));
    }

    private static string Answer(string id, ProductQuestion question, string language = "en") =>
        Reply.For(Asked(Intent.ProductQuestion, question, language, Catalogue.Find(id)!));
}
