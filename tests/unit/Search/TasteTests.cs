using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Understanding;
using static GiftChat.UnitTests.Search.Shelf;

namespace GiftChat.UnitTests.Search;

public class TasteTests
{
    private static readonly Shelf Shop = Of(
        "Door hinge", "Pearl earrings", "Oak photo frame", "Wool blanket", "Striped mug", "Glass teapot", "Lined notebook", "Portable speaker", "Quiz game");

    [Theory]
    [InlineData("Candle holder with hearts", "glow")]
    [InlineData("HOT WATER BOTTLE TEA AND SYMPATHY", "warmth")]
    [InlineData("Steel water bottle", "outing")]
    [InlineData("Midnight | Home > Candles", "glow")]
    [InlineData("Mesilasvahast lõhnaküünal", "glow")]
    [InlineData("HERB TINS SKETCHBOOK", "none")]
    [InlineData("JUMBO BAG TOYS", "none")]
    [InlineData("Honey shampoo", "none")]
    [InlineData("Race car | Toys > Building sets > City", "make")]
    [InlineData("Mug rack", "none")]
    [InlineData("The Lantern | Books > Fiction", "none")]
    public void A_products_sort_is_what_it_is_and_not_what_it_mentions(string line, string sort) =>
        Assert.Equal(sort, Sorts.NameOf(Of(line).Index.Traits[0].Sort));

    [Theory]
    [InlineData("grandmother", null, "Wool blanket")]
    [InlineData("boss", null, "Lined notebook")]
    [InlineData("mother", null, "Oak photo frame")]
    [InlineData("friend", null, "Quiz game")]
    [InlineData(null, 22, "Portable speaker")]
    [InlineData(null, 80, "Wool blanket")]
    public async Task With_no_interest_the_relation_and_the_age_choose(string? recipient, int? age, string first) =>
        Assert.Equal(first, (await Shop.PicksAsync(new Brief("en") { Recipient = recipient, Age = age }))[0]);

    [Theory]
    [InlineData("mother", "father")]
    [InlineData("wife", "husband")]
    [InlineData("sister", "brother")]
    [InlineData("aunt", "uncle")]
    [InlineData("daughter", "son")]
    public async Task Gender_chooses_nothing(string one, string other) =>
        Assert.Equal(await Shop.PicksAsync(new Brief("en") { Recipient = one }), await Shop.PicksAsync(new Brief("en") { Recipient = other }));

    [Fact]
    public async Task An_interests_own_sort_may_fill_all_three_cards() => Assert.DoesNotContain(
        "Old garden path journal",
        await Of("Garden trowel", "Garden kneeler", "Garden secateurs", "Old garden path journal").PicksAsync(Likes("gardening")));

    [Fact]
    public async Task A_wedding_gift_is_for_the_home_whoever_marries() =>
        Assert.DoesNotContain("Portable speaker", await Shop.PicksAsync(new Brief("en") { Recipient = "sister", Age = 25, Occasion = "wedding" }));

    [Fact]
    public async Task General_ideas_are_of_three_sorts() =>
        Assert.Single(await Shop.PicksAsync(new Brief("en") { Recipient = "colleague" }), name => name is "Striped mug" or "Glass teapot");
}
