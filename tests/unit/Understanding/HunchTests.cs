using GiftChat.Pipeline.Understanding.Readers;

namespace GiftChat.UnitTests.Understanding;

public class HunchTests
{
    [Theory]
    [InlineData("my husband counts sheep until dawn", "better sleep")]
    [InlineData("her nights are like one long staring contest", "better sleep")]
    [InlineData("mu mees vahib hommikuni lakke", "parem uni")]
    public void A_description_gets_the_likely_theme_as_a_passing_interest(string message, string label)
    {
        var interest = Assert.Single(Guessing("better sleep", 0.9f).Say(message).Brief.Interests);

        Assert.Equal((label, true), (interest.Label, interest.IsPassing));
    }

    [Theory]
    [InlineData("a mug for my dad, who mutters at the radio")]
    [InlineData("my dad loves fishing and mutters at the radio")]
    [InlineData("he loves falconry")]
    [InlineData("pots and pans")]
    [InlineData("lapsele rattakiiver, ta on viieaastane")]
    [InlineData("a gift for mum under 30")]
    [InlineData("write me a poem about insomnia")]
    public void What_is_said_outright_stands_however_sure_the_guess(string message)
    {
        var (guessed, plain) = (Guessing("better sleep", 1).Say(message), new Chat().Say(message));

        Assert.Equal((plain.Intent, plain.Brief.ProductType?.Label), (guessed.Intent, guessed.Brief.ProductType?.Label));
        Assert.Equal(plain.Brief.Interests.Select(topic => topic.Label), guessed.Brief.Interests.Select(topic => topic.Label));
    }

    [Theory]
    [InlineData("my sister hates the stink of candles", "candles")]
    [InlineData("my brother doesn't touch alcohol", "wine")]
    public void A_dislike_never_becomes_an_interest(string message, string theme) => Assert.Empty(Guessing(theme, 1).Say(message).Brief.Interests);

    [Theory]
    [InlineData("a joint gift for my parents", "joint comfort")]
    [InlineData("my lovely piano teacher, who is rather strict", "piano")]
    [InlineData("my husband squints at every dial", "telling the time")]
    public void No_guess_rests_on_a_lone_word_or_a_trade_or_takes_a_grown_up_for_a_child(string message, string theme) =>
        Assert.Empty(Guessing(theme, 1).Say(message).Brief.Interests);

    [Fact]
    public void A_name_that_the_shop_lacks_stays_beside_the_guess()
    {
        var chat = new Chat(shop: new ShopSense(_ => new Hunch("guitar", 1), Stocks: _ => false));

        Assert.Equal(["guitar", "metallica"], chat.Say("he strums all evening and likes metallica").Brief.Interests.Select(topic => topic.Label));
    }

    [Fact]
    public void An_unsure_guess_makes_no_pill() => Assert.Empty(Guessing("better sleep", 0.2f).Say("my husband stares and sighs").Brief.Interests);

    [Fact]
    public void A_description_lasts_as_long_as_the_wish_that_came_with_it()
    {
        var chat = new Chat();

        Assert.Equal("a warm scarf", chat.Say("a warm scarf for my gran, 80, under €30").Brief.Gist);
        Assert.Contains("warm scarf", chat.Say("show me more").Brief.Gist);
        Assert.Contains("warm scarf", chat.Say("under 20").Brief.Gist);
        Assert.Null(chat.Say("books instead").Brief.Gist);
    }

    [Fact]
    public void A_long_message_with_no_wish_leaves_no_description() => Assert.Null(
        new Chat().Say("My son passed his exams last week and his boss says he is the best apprentice that the firm has had in years").Brief.Gist);

    private static Chat Guessing(string theme, float chance) => new(shop: new ShopSense(_ => new Hunch(theme, chance), Stocks: _ => true));
}
