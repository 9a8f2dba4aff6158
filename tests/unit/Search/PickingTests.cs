using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;
using static GiftChat.UnitTests.Search.Shelf;

namespace GiftChat.UnitTests.Search;

public class PickingTests
{
    [Fact]
    public async Task A_tight_budget_finds_the_one_cheap_match_behind_hundreds_of_better_ones()
    {
        var shelf = new Shelf([.. Enumerable.Range(0, 600).Select(number => Item($"Owl {number}", 50)), Item("Pencil | | With an owl on top.", 2)]);

        await shelf.FindsAsync(Likes("owls") with { Budget = new(null, 2) }, "Pencil");
    }

    [Fact]
    public async Task A_child_who_likes_cats_gets_the_cats_own_things_only_by_asking()
    {
        var shelf = Of("Cat bed", "Cat umbrella");

        await shelf.FindsAsync(Likes("cats") with { Age = 35 }, "Cat bed", "Cat umbrella");
        await shelf.FindsAsync(Likes("cats") with { Age = 5 }, "Cat umbrella");
        await shelf.FindsAsync(Wants("cat bed") with { Age = 5 }, "Cat bed");
    }

    [Fact]
    public async Task A_pets_things_come_last_for_someone_with_no_word_of_a_pet() =>
        Assert.Equal("Dog toy", (await Of("Dog toy", "Small tin wind-up toy").PicksAsync(Likes("toys")))[^1]);

    [Theory]
    [InlineData("wife", "Heart necklace")]
    [InlineData("colleague", "Long pearl necklace")]
    public async Task A_love_token_comes_first_only_for_a_sweetheart(string recipient, string first) => Assert.Equal(
        first, (await Shelf.Of("Heart necklace", "Long pearl necklace").PicksAsync(Wants("necklace") with { Recipient = recipient }))[0]);

    [Fact]
    public async Task A_loosely_matched_interest_takes_no_card_from_a_well_matched_one() => Assert.DoesNotContain(
        "Apron", await Shelf.Of("Owl lamp", "Owl rug", "Owl pen", "Apron").PicksAsync(Likes("owls", "italian cooking")));

    [Fact]
    public async Task House_numbers_are_variants_of_one_product() =>
        Assert.Contains("Garden fork with a long ash handle", await Shelf.Of(
            "Garden number tile 1", "Garden number tile 2", "Garden number tile 3", "Garden fork with a long ash handle").PicksAsync(Likes("garden")));

    [Fact]
    public async Task A_shortfall_names_the_constraint_that_caused_it()
    {
        var shelf = new Shelf(
            Item("Owl lamp", 30), Item("Owl rug", 45), Item("Fox lamp") with { InStock = false }, Item("Frog game | | Ages 8+."), Item("Bee candle"));
        async Task<Shortfall?> WhyAsync(Brief brief, params string[] shown) => (await shelf.FindAsync(brief, shown)).Shortfall;

        Assert.Equal(new Shortfall(Constraint.Budget, 30), await WhyAsync(Likes("owls") with { Budget = new(null, 20) }));
        Assert.Equal(new Shortfall(Constraint.Budget, 45), await WhyAsync(Likes("owls") with { Budget = new(60, null) }));
        Assert.Equal(new Shortfall(Constraint.Budget, 30), await WhyAsync(Likes("owls") with { Budget = new(40, 44) }));
        Assert.Equal(new Shortfall(Constraint.Stock), await WhyAsync(Likes("fox")));
        Assert.Equal(new Shortfall(Constraint.Age), await WhyAsync(Likes("frogs") with { Age = 5 }));
        Assert.Equal(new Shortfall(Constraint.Exclusions), await WhyAsync(Likes("bees") with { Exclusions = [Topic("candles")] }));
        Assert.Equal(new Shortfall(Constraint.AllShown), await WhyAsync(Likes("owls"), "Owl lamp", "Owl rug"));
    }

    [Fact]
    public async Task The_pool_is_counted_at_each_stage()
    {
        var shelf = new Shelf(Item("Owl lamp", 30), Item("Owl rug"), Item("Owl mug"), Item("Fox mug"));

        Assert.Equal(new PoolCounts(3, 2, 1), (await shelf.FindAsync(Likes("owls") with { Budget = new(null, 20) }, "Owl rug")).Counts);
    }

    [Theory]
    [InlineData("books", "Rome | Books > History")]
    [InlineData("candles", "CANDLE HOLDER")]
    [InlineData("jewellery", "Pearl earrings")]
    [InlineData("alcohol", "Dry gin")]
    [InlineData("nuts", "Fudge | | Contains nuts.")]
    [InlineData("gardening", "Steel trowel")]
    [InlineData("toys", "Kite | Toys & Games > Outdoor")]
    public async Task An_exclusion_rules_out_its_kinds_and_its_category(string unwanted, string product) =>
        await Of(product, "Toffee | | Nut free.").FindsAsync(new Brief("en") { Exclusions = [Topic(unwanted)] }, "Toffee");

    [Fact]
    public async Task An_exclusion_spares_the_interest_that_shares_its_aisle_or_its_theme()
    {
        await Of("Assam | Coffee and tea > Tea").FindsAsync(Likes("tea") with { Exclusions = [Topic("coffee")] }, "Assam");
        await Of("Road bike", "Leather saddle").FindsAsync(Likes("cycling") with { Exclusions = [Topic("bike")] }, "Leather saddle");
    }

    [Fact]
    public async Task A_label_for_others_rules_a_product_out_and_nothing_else_goes_by_gender()
    {
        var shelf = Of("Men's socks", "Women's socks", "Best dad mug", "Parka | Men > Coats", "Cordless drill", "Of Mice and Men | Books > Classics");

        await shelf.FindsAsync(new Brief("en") { Recipient = "mother" }, "Women's socks", "Cordless drill", "Of Mice and Men");
        Assert.Equal(6, (await shelf.AllAsync(new Brief("en") { Recipient = "friend" })).Count);
    }

    [Fact]
    public async Task Supplies_and_wrapping_come_only_when_asked_for()
    {
        var shelf = Of("Fox pen", "Fox pen refill", "Fox gift wrap", "Fox birthday card", "Fox playing cards", "Fox lamp with spare bulb");

        await shelf.FindsAsync(Likes("fox"), "Fox pen", "Fox playing cards", "Fox lamp with spare bulb");
        await shelf.FindsAsync(Wants("gift wrap"), "Fox gift wrap");
        await shelf.FindsAsync(Likes("pen refill"), "Fox pen refill");
    }

    [Fact]
    public async Task A_trinket_comes_last_against_a_large_budget_however_popular()
    {
        var shelf = new Shelf(Item("Owl eraser", 0.4m) with { Popularity = 900 }, Item("Owl lamp with linen shade", 32) with { Popularity = 3 });

        Assert.Equal("Owl lamp with linen shade", (await shelf.PicksAsync(Likes("owls") with { Budget = new(null, 50) }))[0]);
    }

    [Fact]
    public async Task The_cards_spread_over_the_interests()
    {
        var shelf = new Shelf(
            [.. Enumerable.Range(0, 40).Select(number => Item($"Owl {number}")), Item("Rug | | With a fox."), Item("Frog lamp with linen shade")]);

        Assert.Equal(["fox", "frogs", "owls"], (await shelf.FindAsync(Likes("owls", "fox", "frogs"))).Picks.Select(pick => pick.Topic!.Label).Order());
    }

    [Fact]
    public async Task Other_colours_wait_until_everything_else_is_shown_and_never_come_three_at_once()
    {
        string[] colours = ["RED OWL MUG", "OWL MUG BLUE", "Owl mug, green, 300 ml", "Owl mug, large"];
        var shelf = Of([.. colours, "Owl lamp", "Owl rug", "Owl pen", "Owl hat", "Vase | | With an owl."]);

        Assert.Single((await shelf.AllAsync(Likes("owls"))).Take(6), product => colours.Contains(product.Name));
        Assert.Equal(2, (await Of(colours).PicksAsync(Likes("owls"))).Length);
    }

    [Fact]
    public async Task A_second_colour_comes_before_a_guess() => Assert.Equal(
        "Apron", (await Of("Georgian cooking pot, red", "Georgian cooking pot, blue", "Apron").PicksAsync(Likes("georgian cooking")))[^1]);

    [Fact]
    public async Task What_is_only_filed_with_a_type_does_not_push_it_out_for_variety() => Assert.DoesNotContain(
        "Roll-up mat", await Of("Harbour jigsaw | Jigsaws", "Forest jigsaw | Jigsaws", "Moon jigsaw | Jigsaws", "Roll-up mat | Jigsaws").PicksAsync(Wants("jigsaw")));

    [Fact]
    public async Task Listings_of_one_name_are_shown_once() =>
        await new Shelf(Item("Owl lamp"), Item("OWL LAMP"), Item("Owl lamp") with { Id = "again" }).FindsAsync(Likes("owls"), "Owl lamp");

    [Fact]
    public async Task Popular_means_the_best_sellers_first()
    {
        var shelf = new Shelf(Item("Mug") with { Popularity = 5 }, Item("Doormat") with { Popularity = 900 }, Item("Vase") with { Popularity = 80 });

        Assert.Equal(["Doormat", "Vase", "Mug"], await shelf.PicksAsync(new Brief("en") { IsPopular = true }));
    }

    [Fact]
    public async Task With_no_interest_the_age_and_the_occasion_choose()
    {
        var shelf = Of("Christmas wreath", "Linen towel", "Fire station | Toys > Building sets", "Baby rattle");

        Assert.Equal("Fire station", (await shelf.PicksAsync(new Brief("en") { Age = 7 }))[0]);
        Assert.Equal("Baby rattle", (await shelf.PicksAsync(new Brief("en") { Occasion = "new-baby" }))[0]);
        Assert.Equal("Christmas wreath", (await shelf.PicksAsync(new Brief("en") { Recipient = "aunt", Occasion = "christmas" }))[0]);
        Assert.Equal("Linen towel", (await shelf.PicksAsync(new Brief("en") { Recipient = "aunt", Occasion = "birthday" }))[0]);
    }

    [Fact]
    public async Task Picking_follows_the_ranked_order_when_another_step_has_changed_it()
    {
        var shelf = Of("Owl lamp", "Owl rug with fringes", "Owl pen", "Owl hat", "Vase | | With an owl.");
        var finding = await shelf.FindAsync(Likes("owls"));
        var reversed = finding.Ranked.Reverse().ToList();

        Assert.Equal(reversed.Take(3), Pipeline.Search.Picking.Variety.Pick(shelf.Index, finding with { Ranked = reversed }, 3).Picks);
    }

    [Fact]
    public async Task Asking_for_another_category_leaves_the_last_cards_behind()
    {
        var rows = Enumerable.Range(0, 9).Select(number => $"{number},Sort{number} {(number < 6 ? "mug,Mugs,900" : "rug,Rugs,1")},10");
        await using var app = await TestApp.StartAsync(catalog: "id,name,category,popularity,price\n" + string.Join('\n', rows));
        using var shopper = app.NewShopper();
        async Task<string[]> CategoriesAsync(string message) =>
            [.. (await shopper.SayAsync(message))["products"]!.AsArray().Select(card => (string)card!["category"]!)];

        Assert.Equal(["Mugs", "Mugs", "Mugs"], await CategoriesAsync("mugs for my aunt"));
        Assert.Equal(["Rugs", "Rugs", "Rugs"], await CategoriesAsync("something from a different category"));
    }
}
