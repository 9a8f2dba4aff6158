using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;
using static GiftChat.UnitTests.Search.Shelf;

namespace GiftChat.UnitTests.Search;

public class MatchingTests
{
    [Theory]
    [InlineData("gardening", "Steel trowel", "Steel whisk")]
    [InlineData("whodunnit", "The Widow | Books > Mystery", "The Duke | Books > Romance")]
    [InlineData("soak", "Lavender bath salts", "Stone bird bath")]
    [InlineData("trains", "Wooden train", "Training shoes")]
    [InlineData("puppies", "PUPPY CUSHION", "HOT DOG CUSHION")]
    [InlineData("tea", "Glass teapot", "Glass tea light")]
    [InlineData("coffee", "Burr grinder | Coffee and tea > Coffee", "Wooden coffee table")]
    [InlineData("candles", "Glass candle holder", "Glass vase")]
    [InlineData("golf", "Golf balls", "The Golf | Fixed Gear Bicycle")]
    [InlineData("cycling", "The Golf | Fixed Gear Bicycle", "Golf balls")]
    [InlineData("whisky", "Malt whisky", "Whiskey | Bicycles")]
    [InlineData("cats", "Sleeping cat | Mugs", "Cat | Snowboards")]
    [InlineData("falcons", "Falcon print", "Millennium Falcon")]
    [InlineData("bowling", "Bowling ball", "Red bowl")]
    [InlineData("ringing", "Bell ringing guide", "Silver ring")]
    [InlineData("bedroom", "Bedroom sign", "Fox mug")]
    [InlineData("busking", "Busker's hat", "Bus model")]
    [InlineData("sea life", "Octopus mug", "Sea salt")]
    [InlineData("barbecuing", "BBQ tongs", "Barber's comb")]
    [InlineData("pokemon", "Pokémon binder", "Poker chips")]
    [InlineData("christmas decorations", "XMAS TREE BAUBLE", "EASTER DECORATION")]
    public async Task An_interest_finds_what_goes_with_it_and_not_what_only_looks_so(string interest, string match, string stranger) =>
        await Of(match, stranger).FindsAsync(Likes(interest), Item(match).Name);

    [Theory]
    [InlineData("candle", "PINK CANDLE IN GLASS", "CANDLE HOLDER PINK")]
    [InlineData("candle", "Midnight | Home > Candles", "Snuffer for candles")]
    [InlineData("necklace", "Silver locket", "Necklace display stand")]
    [InlineData("jewellery", "Amber pendant", "Jewellery box")]
    [InlineData("photo frame", "Oak frame", "Cedar cold frame")]
    [InlineData("book", "Emma | Books > Classics", "Address book")]
    [InlineData("snowboard", "Custom | Snowboards", "Cartel | Snowboard Bindings")]
    [InlineData("chocolate", "Dark chocolate with almonds", "ALARM CLOCK CHOCOLATE")]
    [InlineData("tea", "Assam | Coffee and tea > Tea", "Espresso beans | Coffee and tea > Coffee")]
    [InlineData("jigsaw", "Harbour jigsaw puzzle", "Snap | Games & Puzzles > Card Games")]
    [InlineData("wool scarf", "Striped scarf | | Knitted in pure wool.", "Striped wool socks")]
    public async Task A_product_type_is_what_the_product_is_and_not_what_it_mentions(string type, string match, string stranger) =>
        await Of(match, stranger).FindsAsync(Wants(type), Item(match).Name);

    [Theory]
    [InlineData("cat/kass/kassi", "Kassiga padi", "Kassett mängijale")]
    [InlineData("cat/kass/kassi", "Villane kassipesa öömütsiga", "Väike kassett")]
    [InlineData("beer/õlu/õlle", "Käsitööõlu", "Olukorra mäng")]
    [InlineData("rätik", "Saunarätikud", "Käevõru")]
    [InlineData("ratik", "Saunarätik", "Käevõru")]
    [InlineData("gardening/aiandus", "Tsingitud kastekann | Õu", "Väike teekann")]
    [InlineData("tea/tee", "Suur teekann | Köök", "Teadus ja mäng")]
    public async Task Estonian_words_match_in_their_cases_and_compounds(string terms, string match, string stranger) =>
        await Of(match, stranger).FindsAsync(Likes(terms), Item(match).Name);

    [Fact]
    public async Task A_model_is_found_by_its_name_when_that_is_what_was_meant()
    {
        var shelf = Of("The Golf | Bicycles", "Rodan | Bicycles");

        await shelf.FindsAsync(Wants("bicycle") with { Interests = [Topic("golf")] }, "The Golf");
        await shelf.FindsAsync(Likes("rodan"), "Rodan");
    }

    [Fact]
    public async Task An_Estonian_compound_is_the_thing_that_its_last_part_names() =>
        await Of("Lõhnaküünal", "Vahaküünlad", "Küünlajalg").FindsAsync(Wants("candle/küünal/küünla"), "Lõhnaküünal", "Vahaküünlad");

    [Fact]
    public async Task An_Estonian_term_does_not_match_the_English_word_spelt_like_it() =>
        await Of("Green tea", "Cotton tee").FindsAsync(Likes("tea/tee"), "Green tea");

    [Fact]
    public async Task A_translation_is_searched_and_gives_the_evidence_in_the_shoppers_language()
    {
        var shelf = new Shelf(Item("Felt cave") with { Translations = [new("et", "Vildist kassipesa", null, null)] }, Item("Felt hat"));

        var pick = Assert.Single((await shelf.FindAsync(Likes("cat/kass/kassi") with { Language = "et" })).Picks);

        Assert.Equal(new Evidence(ListingField.Name, "kassipesa"), pick.Evidence);
    }

    [Fact]
    public async Task A_name_outranks_a_description_and_each_gives_its_own_words_as_evidence()
    {
        var picks = (await Of("Lamp | | Shows two Owls at night.", "OWL CUSHION").FindAsync(Likes("owls"))).Picks;

        Assert.Equal([new Evidence(ListingField.Name, "OWL"), new Evidence(ListingField.Description, "Owls")], picks.Select(pick => pick.Evidence));
        Assert.Equal([Fit.Strong, Fit.Good], picks.Select(pick => pick.Fit));
    }

    [Fact]
    public async Task The_thing_itself_comes_before_what_is_made_for_it_and_variety_does_not_displace_it() => Assert.All(
        await Of("Projector lamp", "Projector mount", "Home projector X1", "Small home cinema projector, black", "Pocket laser projector")
            .PicksAsync(Likes("projector")),
        name => Assert.DoesNotMatch("lamp|mount", name));

    [Fact]
    public async Task A_novel_with_the_word_in_its_title_comes_after_the_real_thing() =>
        Assert.Equal("Wooden train", (await Of("The Girl on the Train | Books > Thriller", "Wooden train").PicksAsync(Likes("trains")))[0]);

    [Fact]
    public async Task A_story_that_only_mentions_a_hobby_fills_no_place_beside_its_gear() =>
        await Of("Running from Home | Books > Memoir", "Running socks").FindsAsync(Likes("running"), "Running socks");

    [Fact]
    public async Task An_interest_that_is_only_mentioned_waits_for_the_real_matches_of_another() => Assert.DoesNotContain(
        "Long Nights",
        await Of("Trowel", "Watering can", "Secateurs", "Long Nights | Books > History | He hated opera.").PicksAsync(Likes("opera", "gardening")));

    [Fact]
    public async Task A_sentence_that_the_shop_repeats_everywhere_matches_nothing()
    {
        var shelf = new Shelf(Enumerable.Range(0, 30).Select(number => Item($"Beanie {number} | | Sold by the Treasure Cove Scuba Company. Warm.")));

        Assert.Empty(await shelf.PicksAsync(Likes("scuba")));
    }

    [Fact]
    public async Task An_interest_that_the_shop_lacks_is_reported_and_no_stranger_stands_in()
    {
        var shelf = Of("Cat mug", "Plain mug", "Cat socks");

        var alone = await shelf.FindAsync(Likes("falconry"));
        var among = await shelf.FindAsync(Likes("falconry", "cats"));

        Assert.Empty(alone.Picks);
        Assert.Equal(Constraint.NothingMatches, alone.Shortfall?.Cause);
        Assert.Equal("falconry", Assert.Single(among.Unmatched).Label);
        Assert.Equal(["Cat mug", "Cat socks"], among.Picks.Select(pick => pick.Product.Name).Order());
    }

    [Fact]
    public async Task A_quality_that_no_listing_states_is_reported_beside_general_ideas()
    {
        var finding = await Of("Plain mug").FindAsync(Likes("luxury"));

        Assert.Equal("luxury", Assert.Single(finding.Unmatched).Label);
        Assert.Equal(Fit.General, Assert.Single(finding.Picks).Fit);
    }

    [Fact]
    public async Task Interests_narrow_a_type_and_one_that_cannot_is_reported()
    {
        var shelf = Of("Cat mug", "Plain mug", "Cat socks", "Golf socks");

        await shelf.FindsAsync(Wants("mug") with { Interests = [Topic("cats")] }, "Cat mug");
        await shelf.FindsAsync(Wants("mug") with { Interests = [Topic("golf")] }, "Cat mug", "Plain mug");
        Assert.Equal("golf", Assert.Single((await shelf.FindAsync(Wants("mug") with { Interests = [Topic("golf")] })).Unmatched).Label);
        await shelf.FindsAsync(Wants("watch") with { Interests = [Topic("cats")] });
    }

    [Fact]
    public async Task An_author_means_their_books_and_not_those_that_mention_them()
    {
        var shelf = new Shelf(
            Item("Emma | Books") with { Brand = "Jane Austen" }, Item("Longbourn | Books | For fans of Jane Austen.") with { Brand = "Jo Baker" });

        await shelf.FindsAsync(new Brief("en") { Author = "Jane Austen" }, "Emma");
    }

    [Fact]
    public async Task A_brand_can_be_the_type() =>
        await new Shelf(Item("X-wing | Toys > Star Wars") with { Brand = "LEGO" }, Item("Yoda mask | Toys > Star Wars"))
            .FindsAsync(Wants("lego") with { Interests = [Topic("star wars")] }, "X-wing");

    [Fact]
    public async Task Similar_products_are_of_the_same_sort_but_not_other_colours_of_it() =>
        await Of("Fox mug, red", "Fox mug, blue", "Camping mug", "Wool socks").FindsAsync(new Brief("en") { SimilarTo = "Fox mug, red" }, "Camping mug");

    [Theory]
    [InlineData("\" OR name:* NOT (")]
    [InlineData("")]
    [InlineData("\ud83d \u0301\0")]
    [InlineData("_ NEAR AND")]
    public async Task Query_syntax_in_a_term_is_only_text(string term)
    {
        var shelf = Of("Väike kruus", "Plain mug");

        await shelf.FindsAsync(new Brief("en") { Interests = [Topic(term)], Exclusions = [Topic(term)], Author = term });
        await shelf.FindsAsync(Wants(term));
    }
}
