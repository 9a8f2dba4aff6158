using CsCheck;
using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Understanding;
using static GiftChat.UnitTests.Answering.Shelf;

namespace GiftChat.UnitTests.Answering;

public class CardTests
{
    private static readonly Brief Gardener = new("en") { Interests = [Gardening] };

    [Theory]
    [InlineData("PINK  ALLIUM ARTIFICIAL FLOWER", "Pink allium artificial flower")]
    [InlineData("SET/3 LED CHRISTMAS LIGHTS 120CM", "Set/3 LED Christmas lights 120cm")]
    [InlineData("3D DOG PICTURE, A4", "3D dog picture, A4")]
    [InlineData("CHILDREN'S 50'S TV TRAY 34X20CM", "Children's 50's TV tray 34x20cm")]
    [InlineData("I'M ON A T-LIGHT", "I'm on a T-light")]
    [InlineData("LETTER \"A\" KEY RING", "Letter \"A\" key ring")]
    [InlineData("CUSHION COVER 40x40cm", "Cushion cover 40x40cm")]
    [InlineData("ÕUNAPUU ŠOKOLAAD", "Õunapuu šokolaad")]
    [InlineData("LEGO NINJAGO Temple", "LEGO NINJAGO Temple")]
    [InlineData("iPhone case", "iPhone case")]
    public void Names_in_capitals_are_shown_in_sentence_case(string name, string shown) => Assert.Equal(shown, ReadableName.Of(new Product("x", name, 1)));

    [Fact]
    public void A_brand_keeps_its_own_spelling_in_a_name() =>
        Assert.Equal("Mug by McQueen", ReadableName.Of(new Product("x", "MUG BY MCQUEEN", 1) { Brand = "McQueen" }));

    [Fact]
    public void A_readable_name_differs_only_in_case() => Gen.String[Gen.Char["ABCSXÕŠ019'/- "], 0, 30].Sample(
        name => ReadableName.Of(new Product("x", name, 1)).Replace(" ", "").Equals(name.Replace(" ", ""), StringComparison.OrdinalIgnoreCase),
        seed: "0000000000a1", iter: 500, threads: 1);

    [Fact]
    public void A_long_description_is_cut() =>
        Assert.InRange(Cards.For(MatchOf(Kite with { Description = string.Join(' ', Enumerable.Repeat("breeze", 200)) }), Gardener, Catalogue).Description!.Length, 380, 400);
}
