using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;
using static GiftChat.UnitTests.Search.Shelf;

namespace GiftChat.UnitTests.Search;

public class SuitabilityTests
{
    [Theory]
    [InlineData("wife", null, null)]
    [InlineData("brother", 31, null)]
    [InlineData("daughter", null, "wedding")]
    public async Task A_grown_up_gets_no_childrens_goods_but_may_get_a_game_or_a_building_set(string recipient, int? age, string? occasion) => await Of(
            "Owl slide | Toys > Outdoor", "Owl rattle", "Owl card game | Toys | Ages 3+.", "Owl board game | Toys", "Owl tower | Toys > Building sets",
            "Owl earrings | | Not for children under 3 years.")
        .FindsAsync(Likes("owls") with { Recipient = recipient, Age = age, Occasion = occasion }, "Owl board game", "Owl tower", "Owl earrings");

    [Theory]
    [InlineData("kite", "Box kite")]
    [InlineData("teddy", "Brown teddy")]
    [InlineData("star wars", "Star Wars figure")]
    public async Task A_grown_up_gets_a_toy_that_was_asked_for_by_name(string interest, string found) =>
        await Of("Box kite | Toys", "Brown teddy | Toys", "Star Wars figure | Toys", "Star Wars rattle | Toys")
            .FindsAsync(Likes(interest) with { Age = 40 }, found);

    [Fact]
    public async Task Matches_that_are_all_for_children_are_reported_as_such() => Assert.Equal(
        Constraint.Age, (await Of("Toddler climbing set").FindAsync(Likes("climbing") with { Recipient = "boyfriend" })).Shortfall?.Cause);

    [Theory]
    [InlineData("wife", "Wool blanket")]
    [InlineData("colleague", "Baby rattle")]
    public async Task A_gift_for_a_birth_is_for_the_baby_unless_it_goes_to_ones_partner(string recipient, string first) => Assert.Equal(
        first, (await Of("Baby rattle", "Wool blanket").PicksAsync(new Brief("en") { Recipient = recipient, Occasion = "new-baby" }))[0]);

    [Fact]
    public async Task A_trifle_is_a_gift_only_when_asked_for_or_on_pocket_money()
    {
        var shelf = new Shelf(Item("Owl eraser", 0.29m), Item("Owl lamp", 4));

        await shelf.FindsAsync(Likes("owls"), "Owl lamp");
        await shelf.FindsAsync(Likes("owls") with { Budget = new(null, 5) }, "Owl lamp", "Owl eraser");
        await shelf.FindsAsync(Wants("eraser"), "Owl eraser");
    }

    [Fact]
    public async Task Furniture_and_sized_gear_come_last_when_nothing_was_asked_for() => Assert.Equal(
        ["Cream sofa", "Ranger boots"],
        (await Of("Cream sofa", "Ranger boots", "Sofa cushion", "Brass globe").AllAsync(new("en")))[2..].Select(item => item.Name).Order());

    [Theory]
    [InlineData("chocolate", "Chocolate fur throw", "Related")]
    [InlineData("chocolate", "Milk chocolate", "Good")]
    [InlineData("Prince", "Frog prince candle", "Related")]
    [InlineData("Cubs", "Lion cub", "Related")]
    [InlineData("Moana", "Moana lamp", "Strong")]
    [InlineData("fishing", "Fishing for Trouble | Books > Romance", "Related")]
    public async Task A_word_that_is_likely_meant_otherwise_is_only_a_loose_match(string interest, string listing, string fit) =>
        Assert.Equal(Enum.Parse<Fit>(fit), (await Of(listing).FindAsync(Likes(interest))).Picks[0].Fit);

    [Fact]
    public async Task A_favourite_colour_takes_no_card_from_a_hobby() =>
        Assert.DoesNotContain("Yellow bucket", await Of("Yellow bucket", "Owl lamp", "Owl rug", "Owl pen").PicksAsync(Likes("yellow", "owls")));

    [Fact]
    public async Task An_english_word_does_not_lead_to_the_theme_of_its_estonian_twin() => await Of("Teapot").FindsAsync(Likes("t-shirt/tee"));

    [Fact]
    public async Task Gear_that_must_fit_comes_last_for_a_hobby_unless_it_is_named()
    {
        var shelf = Of("Ski boots", "Warm ski socks in merino wool");

        Assert.Equal("Ski boots", (await shelf.PicksAsync(Likes("skiing")))[^1]);
        Assert.Equal("Ski boots", (await shelf.PicksAsync(Likes("ski boots")))[0]);
    }

    [Fact]
    public async Task A_reader_who_wants_no_book_gets_what_goes_with_books() => await Of("Emma | Books", "Brass bookmark | | Keeps your place in a book.")
        .FindsAsync(Likes("reading/book") with { Exclusions = [Topic("book")] }, "Brass bookmark");

    [Fact]
    public async Task A_franchise_is_not_found_by_its_scattered_words() => await Of("A Gathering of the Magic Folk").FindsAsync(Likes("magic the gathering"));

    [Fact]
    public async Task A_known_kind_of_gift_is_never_answered_with_supplies() => await Of("Chlorine tablets").FindsAsync(Wants("tablet"));

    [Fact]
    public async Task A_word_said_in_passing_that_finds_nothing_is_reported_beside_general_ideas()
    {
        var passing = Topic("collar") with { IsPassing = true };
        foreach (var brief in new Brief[] { new("en") { Interests = [passing] }, new("en") { ProductType = passing } })
        {
            var finding = await Of("Plain mug").FindAsync(brief);

            Assert.Equal([passing], finding.Unmatched);
            Assert.Equal(Fit.General, Assert.Single(finding.Picks).Fit);
        }
    }
}
