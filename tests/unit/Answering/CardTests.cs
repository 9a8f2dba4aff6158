using CsCheck;
using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search;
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
    public void A_reason_joins_the_wish_and_the_listing_in_one_sentence() => Assert.StartsWith(
        "Picked for “gardening”: “Polished steel blade with an ash handle”.",
        Cards.For(MatchOf(Trowel) with { Evidence = new(ListingField.Category, "Garden") }, Gardener, Catalogue).Reason);

    [Theory]
    [InlineData("Blue mug", true)]
    [InlineData("Door hinge", false)]
    public void Only_a_classic_gift_is_called_one(string name, bool isClassic)
    {
        var index = IndexOf([new Product("x", name, 5)]);

        Assert.Equal(isClassic, Cards.For(MatchOf(index.Products[0], Fit.General), new("en"), index).Reason.Contains("classic"));
    }

    [Fact]
    public void A_brand_keeps_its_own_spelling_in_a_name() =>
        Assert.Equal("Mug by McQueen", ReadableName.Of(new Product("x", "MUG BY MCQUEEN", 1) { Brand = "McQueen" }));

    [Fact]
    public void A_readable_name_differs_only_in_case() => Gen.String[Gen.Char["ABCSXÕŠ019'/- "], 0, 30].Sample(
        name => ReadableName.Of(new Product("x", name, 1)).Replace(" ", "").Equals(name.Replace(" ", ""), StringComparison.OrdinalIgnoreCase),
        seed: "0000000000a1", iter: 500, threads: 1);

    [Fact]
    public void A_reason_quotes_the_sentence_that_matched()
    {
        var card = Cards.For(MatchOf(Kite) with { Evidence = new(ListingField.Description, "breeze") }, Gardener, Catalogue);

        Assert.Contains("“Flies in a light breeze”", card.Reason);
        Assert.Equal("Flies in a light breeze", card.Evidence);
    }

    [Fact]
    public void A_category_matched_in_English_is_cited_in_Estonian()
    {
        var bare = Trowel with { Description = "", Translations = [new("et", "Istutuskühvel", "", "Aed > Tööriistad")] };

        var card = Cards.For(MatchOf(bare) with { Evidence = new(ListingField.Category, "Garden") }, Gardener with { Language = "et" }, Catalogue);

        Assert.Contains("„Aed“", card.Reason);
        Assert.DoesNotContain("Garden", card.Reason);
    }

    [Fact]
    public void Neighbouring_cards_word_the_same_evidence_differently() => Assert.Distinct(Enumerable.Range(0, 3)
        .Select(position => Cards.For(MatchOf(Sign) with { Evidence = new(ListingField.Name, "GARDEN") }, Gardener, Catalogue, position).Reason));

    [Fact]
    public void A_loose_match_says_that_it_is_one() => Assert.Contains("doesn't name it", Cards.For(MatchOf(Kite, Fit.Related), Gardener, Catalogue).Reason);

    [Fact]
    public void A_gift_for_a_child_cites_the_stated_age() =>
        Assert.Contains("ages 6 and up", Cards.For(MatchOf(Kite, Fit.General), new("en") { Age = 7 }, Catalogue).Reason);

    [Fact]
    public void A_reason_never_quotes_a_price()
    {
        var product = Kite with { Description = "Now only €5 while stocks last. Made of bright ripstop nylon." };

        Assert.Equal("“Made of bright ripstop nylon”.", Cards.For(MatchOf(product, Fit.General), new("en"), Catalogue).Reason);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(0, false)]
    public void Popularity_is_claimed_only_when_the_figures_set_a_product_apart(int step, bool isClaimed)
    {
        var index = IndexOf([.. Enumerable.Range(0, 20).Select(number => new Product($"{number}", $"Mug {number}", 5) { Popularity = 100 - (number * step) })]);

        Assert.Equal(isClaimed, Cards.For(MatchOf(index.Products[0], Fit.General), new("en"), index).Reason.Contains("top 3"));
        Assert.DoesNotContain("top", Cards.For(MatchOf(index.Products[10], Fit.General), new("en"), index).Reason);
    }

    [Theory]
    [InlineData("Acme Inc.", "", "By Acme Inc.")]
    [InlineData("", "It flies in any breeze!", "“It flies in any breeze!”")]
    public void A_reason_ends_with_one_stop(string brand, string description, string reason) =>
        Assert.Equal(reason, Cards.For(MatchOf(Kite with { Brand = brand, Description = description }, Fit.General), new("en"), Catalogue).Reason);

    [Fact]
    public void A_long_description_is_cut() =>
        Assert.InRange(Cards.For(MatchOf(Kite with { Description = string.Join(' ', Enumerable.Repeat("breeze", 200)) }), Gardener, Catalogue).Description!.Length, 380, 400);
}
