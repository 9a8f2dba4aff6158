using System.Text.RegularExpressions;
using GiftChat.Pipeline.Languages;

namespace GiftChat.UnitTests.Languages;

public class PhrasesTests
{
    private static readonly Phrases English = Phrases.For("en");

    [Fact]
    public void Every_English_phrase_exists_in_every_language() =>
        Assert.All(Phrases.All, phrases => Assert.Empty(English.Keys.Except(phrases.Keys)));

    [Fact]
    public void A_translation_keeps_the_numbers_of_the_English_phrase() => Assert.All(Phrases.All, phrases => Assert.All(
        English.Keys, key => Assert.Equal(Regex.Count(English[key], "{amount}"), Regex.Count(phrases[key], "{amount}"))));

    [Theory]
    [InlineData("en", "EUR", "€1,234.50")]
    [InlineData("et", "EUR", "1\u00a0234,50\u00a0€")]
    [InlineData("en", "SEK", "1,234.50\u00a0SEK")]
    public void Prices_follow_the_language(string language, string currency, string expected) =>
        Assert.Equal(expected, Phrases.For(language).Price(1234.5m, currency));

    [Fact]
    public void A_value_is_never_read_as_a_slot() =>
        Assert.Equal("{sign}{number}", English["format.money.sign", ("sign", "{sign}"), ("number", "{number}")]);
}
