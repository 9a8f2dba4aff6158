using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Understanding;
using static GiftChat.UnitTests.Answering.Shelf;

namespace GiftChat.UnitTests.Answering;

public class PillAndTitleTests
{
    [Fact]
    public void Every_fact_of_a_brief_has_a_pill()
    {
        var pills = Pills.Of(
            new Brief("en")
            {
                Recipient = "mother",
                Age = 60,
                AgeGroup = "adult",
                Occasion = "birthday",
                Budget = new(null, 20),
                Interests = [Gardening],
                Exclusions = [TopicOf("candles")],
                ProductType = TopicOf("book"),
                Author = "Mossgate",
                SimilarTo = "sign",
                IsPopular = true,
            },
            Catalogue);

        Assert.Equal(Enum.GetValues<BriefField>(), pills.Select(pill => pill.Field));
        Assert.Equal(
            ["Mum", "60 years old", "Birthday", "up to €20", "gardening", "candles", "book", "Mossgate", "Red garden sign", "popular gifts"],
            pills.Select(pill => pill.Value));
    }

    [Fact]
    public void An_age_group_stands_in_for_a_missing_age() =>
        Assert.Equal(new Pill(BriefField.Age, "Vanus", "teismeline"), Assert.Single(Pills.Of(new Brief("et") { AgeGroup = "teen" }, Catalogue)));

    [Fact]
    public void Every_recipient_has_a_heading_in_every_language() =>
        Assert.All(Phrases.All, phrases => Assert.All(Recipients.All, recipient => Assert.True(char.IsUpper(phrases[$"recipient.{recipient}"][0]))));

    [Theory]
    [InlineData("en", "mother", "birthday", "Mum's birthday")]
    [InlineData("et", "mother", "birthday", "Ema sünnipäev")]
    [InlineData("en", "sister", null, "A gift for my sister")]
    [InlineData("et", "daughter", null, "Kingitus tütrele")]
    [InlineData("en", "father", "christmas", "Christmas gift for Dad")]
    [InlineData("et", "sister", "christmas", "Kingitus õele jõuludeks")]
    [InlineData("en", "other", "wedding", "Wedding")]
    [InlineData("en", null, null, null)]
    public void A_title_names_the_recipient_and_the_occasion(string language, string? recipient, string? occasion, string? title) =>
        Assert.Equal(title, Titles.Of(new Brief(language) { Recipient = recipient, Occasion = occasion }));
}
