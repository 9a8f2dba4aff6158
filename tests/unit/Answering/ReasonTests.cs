using CsCheck;
using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Understanding;
using static GiftChat.UnitTests.Answering.Shelf;

namespace GiftChat.UnitTests.Answering;

public class ReasonTests
{
    private static readonly Brief Gardener = new("en") { Interests = [Gardening] };

    [Theory]
    [InlineData("en", "For a fan of gardening: “Polished steel blade with an ash handle”.")]
    [InlineData("et", "Rõõmustab aiandussõpra: „Poleeritud terasest laba“.")]
    public void A_reason_joins_the_wish_and_the_listing_in_one_sentence(string language, string reason) => Assert.Equal(
        reason, Cards.For(MatchOf(Trowel) with { Evidence = new(ListingField.Category, "Garden") }, Gardener with { Language = language }, Catalogue).Reason);

    [Fact]
    public void A_reason_is_short_whatever_the_listing_and_the_wish()
    {
        var text = AnyOf("breeze", "Kite", "with", "ripstop,", "nylon.", "Flies", "incomprehensibilities").Array[1, 60].Select(words => string.Join(' ', words));
        Gen.Select(text, text, Gen.Enum<Fit>(), Gen.Enum<ListingField>(), AnyOf("en", "et"), Gen.Int[0, 2]).Sample(
            (words, label, fit, field, language, position) => Cards.For(
                new Match(Kite with { Description = words, Category = label, Brand = label }, 1, fit) { Topic = TopicOf(label), Evidence = new(field, "breeze") },
                new(language) { Interests = fit == Fit.General ? [] : [TopicOf(label)] },
                Catalogue,
                position).Reason.Length <= Reasons.LineLength,
            seed: "0000000000a1", iter: 400, threads: 1);
    }

    [Theory]
    [InlineData("A box kite, the classic box kite. Folds to fit in a pocket.", "Folds to fit in a pocket")]
    [InlineData("Warning: keep away from power lines. Colours may vary a little. Folds to fit in a pocket.", "Folds to fit in a pocket")]
    [InlineData("Ripstop Nylon Sail Carbon Spars Twin Lines. Folds to fit in a pocket.", "Folds to fit in a pocket")]
    [InlineData("Lorem ipsum dolor sit amet, consectetur adipiscing. Folds to fit in a pocket.", "Folds to fit in a pocket")]
    [InlineData("And after that it only gets better and better. Folds to fit in a pocket.", "Folds to fit in a pocket")]
    [InlineData("Washable by machine at 30 °C. Ages 1 and up.", "Washable by machine at 30 °C")]
    [InlineData("Flies in the lightest of breezes, and always comes back down in one piece on days when no other would.", "Flies in the lightest of breezes…")]
    public void A_quotation_is_a_whole_thought_and_neither_the_name_nor_small_print(string description, string quote) =>
        Assert.Equal(quote, Cards.For(MatchOf(Kite with { Description = description }, Fit.General), new("en"), Catalogue).Evidence);

    [Fact]
    public void What_the_shop_says_of_every_product_is_not_quoted()
    {
        var index = IndexOf([.. Enumerable.Range(0, 30).Select(number =>
            new Product($"{number}", "Beanie", 5) { Description = $"Every order is packed by hand in Tartu. Knitted from {number} kinds of wool." })]);

        Assert.Equal("“Knitted from 7 kinds of wool”.", Cards.For(MatchOf(index.Products[7], Fit.General), new("en"), index).Reason);
    }

    [Fact]
    public void Cards_with_only_a_name_each_give_another_fact()
    {
        var index = IndexOf([.. Enumerable.Range(0, 20).Select(number => new Product($"{number}", $"GARDEN MUG {number}", 5) { Popularity = 100 - number })]);

        var cards = Cards.Of(index.Products.Take(3).Select(product => MatchOf(product)), Gardener with { Budget = new(null, 8) }, index);

        Assert.Equal(
            [
                "For a fan of gardening, and nice for a tea or coffee break.",
                "For anyone into gardening, and in the shop's top 3.",
                "Good if they love gardening, and within your budget.",
            ],
            cards.Select(card => card.Reason));
    }

    [Fact]
    public void A_thing_that_only_goes_with_the_interest_is_called_a_good_fit() => Assert.StartsWith(
        "A good fit for a fan of gardening",
        Cards.For(MatchOf(Sign) with { Evidence = new(ListingField.Name, "SIGN") { AreGoods = true } }, Gardener, Catalogue).Reason);

    [Theory]
    [InlineData("cars", "Car", "For a fan of cars")]
    [InlineData("car", "Car", "On the car theme")]
    [InlineData("red", "RED", "Red, as you asked")]
    [InlineData("handmade", "SIGN", "On the handmade theme")]
    public void An_interest_is_worded_as_its_word_allows_and_a_quality_is_claimed_only_when_stated(string label, string words, string start) =>
        Assert.StartsWith(start, Cards.For(
            MatchOf(Sign) with { Topic = new(label, [label.TrimEnd('s')]), Evidence = new(ListingField.Name, words) },
            new("en") { Interests = [TopicOf(label)] },
            Catalogue).Reason);

    [Fact]
    public void A_description_made_of_the_name_category_and_brand_is_not_quoted() => Assert.DoesNotContain(
        "“", Cards.For(MatchOf(Trowel with { Description = "Hand trowel in Garden Tools from Mossgate" }), Gardener, Catalogue).Reason);

    [Fact]
    public void A_product_named_only_by_its_model_is_said_to_be_what_it_is()
    {
        var index = IndexOf([new("1", "Chloe", 5) { Category = "Beanies" }, new("2", "Greta", 5) { Category = "Goggles", Brand = "Anon" }]);

        var cards = Cards.Of(index.Products.Select(product => MatchOf(product)), Gardener, index);

        Assert.All(cards, card => Assert.Contains($"“{card.Category}”", card.Reason));
    }

    [Theory]
    [InlineData("corgi", "Puppy doormat", "", "On the “puppy” theme, close to corgi")]
    [InlineData("gospel music/music", "Music stand", "", "On the “music” theme, close to gospel music")]
    [InlineData("jazz", "Life", "Books > Music", "On the “music” theme, close to jazz")]
    [InlineData("dogs", "Puppy doormat", "", "For a fan of dogs")]
    [InlineData("garden", "Garden sign", "", "For a fan of gardening")]
    [InlineData("glove", "Suede gloves", "", "Listed as “gloves”")]
    public async Task A_reason_claims_no_closer_link_than_the_listing_shows(string terms, string name, string category, string start)
    {
        var (shop, brief) = (Search.Shelf.Of($"{name} | {category}"), Search.Shelf.Likes(terms));

        Assert.StartsWith(start, Cards.Of((await shop.FindAsync(brief)).Picks, brief, shop.Index)[0].Reason);
    }

    [Fact]
    public void A_match_by_tag_says_so() => Assert.StartsWith(
        "Tagged “garden” by the shop", Cards.For(MatchOf(Kite) with { Evidence = new(ListingField.Tags, "Garden") }, Gardener, Catalogue).Reason);

    [Fact]
    public void A_story_is_not_quoted_unless_the_quotation_shows_the_match() =>
        Assert.Equal("For a fan of gardening, and listed under “Fiction”.", Cards.For(MatchOf(Novel), Gardener, Catalogue).Reason);

    [Fact]
    public void A_category_that_repeats_the_name_is_no_reason()
    {
        var index = IndexOf([new("1", "Gold necklace", 5) { Category = "Necklaces" }]);
        var match = new Match(index.Products[0], 1, Fit.Strong) { Topic = TopicOf("necklace"), Evidence = new(ListingField.Name, "necklace") };

        Assert.DoesNotContain("Necklaces", Cards.For(match, new("en"), index).Reason);
    }

    [Fact]
    public void Every_sort_of_gift_has_its_phrase() => Assert.All(
        Enumerable.Range(1, Sorts.Count - 1), sort => Assert.NotNull(Phrases.For("en").Find($"reason.use.{Sorts.NameOf((byte)sort)}")));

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
    public void A_loose_match_says_that_it_is_one() => Assert.Contains("loosely", Cards.For(MatchOf(Kite, Fit.Related), Gardener, Catalogue).Reason);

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

        Assert.Equal(isClaimed, Cards.For(MatchOf(index.Products[0], Fit.General), new("en"), index).Reason.Contains("3 most popular"));
        Assert.DoesNotContain("popular", Cards.For(MatchOf(index.Products[10], Fit.General), new("en"), index).Reason);
    }

    [Theory]
    [InlineData("Acme Inc.", "", "By Acme Inc.")]
    [InlineData("", "It flies in any breeze!", "“It flies in any breeze!”")]
    public void A_reason_ends_with_one_stop(string brand, string description, string reason) =>
        Assert.Equal(reason, Cards.For(
            MatchOf(Novel with { Price = 99, Category = "", Brand = brand, Description = description }, Fit.General), new("en"), Catalogue).Reason);

    private static Gen<string> AnyOf(params string[] choices) => Gen.Int[0, choices.Length - 1].Select(at => choices[at]);
}
