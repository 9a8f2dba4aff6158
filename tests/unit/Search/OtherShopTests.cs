using GiftChat.Pipeline.Search.Text;
using static GiftChat.UnitTests.Search.Shelf;

namespace GiftChat.UnitTests.Search;

/// <summary>Shops of other trades name and shelve their goods in other ways.</summary>
public class OtherShopTests
{
    [Theory]
    [InlineData("scarf", "Cashmere scarf | Scarves & Wraps", "Scarf print gift wrap | Cards & Wrap")]
    [InlineData("drill", "Nut & Bolt 20V cordless drill | Power Tools", "Replacement drill | Power Tools")]
    [InlineData("vacuum cleaner", "Cordless vacuum cleaner | Home > Cleaning", "Oven cleaner | Home > Cleaning")]
    [InlineData("massager", "Massage gun deep tissue percussion", "Tissue box")]
    [InlineData("olive oil", "Greek olive oil", "Sardines in olive oil")]
    [InlineData("raincoat", "Squall II | Jackets > Waterproof", "Ember | Jackets > Insulated")]
    [InlineData("book", "Emma | Books > Classics", "Shaving set Classic")]
    [InlineData("food", "Heather honey", "Simple Suppers | Books > Food and Drink")]
    [InlineData("calendar", "Owls 2027 | Books > Calendars", "Owls | Books > Nature")]
    [InlineData("bookmark", "Leather bookmark | Books & Stationery", "The Last Bookmark | Books > Fiction")]
    [InlineData("poster", "Alphabet poster", "WRAP ALPHABET POSTER")]
    [InlineData("clothes", "Chunky cardigan", "Chunky candle")]
    [InlineData("nuts", "Roasted almonds", "Almond & shea body lotion")]
    public async Task A_kind_of_goods_is_found_however_it_is_named_and_shelved(string type, string match, string stranger) =>
        await Of(match, stranger).FindsAsync(Wants(type), Item(match).Name);

    [Fact]
    public async Task A_hobby_is_answered_though_the_shop_lacks_the_thing_asked_for()
    {
        var finding = await Of("Steel trowel", "Steel whisk").FindAsync(Wants("chainsaw") with { Interests = [Topic("gardening")] });

        Assert.Equal(("Steel trowel", "chainsaw"), (Assert.Single(finding.Picks).Product.Name, Assert.Single(finding.Unmatched).Label));
    }

    [Fact]
    public async Task An_opinion_of_a_thing_need_not_be_in_its_listing()
    {
        var finding = await Of("Warm scarf", "Merino scarf").FindAsync(Wants("scarf") with { Interests = [Topic("warm")] });

        Assert.Equal((2, 0), (finding.Picks.Count, finding.Unmatched.Count));
    }

    [Fact]
    public async Task A_bookshop_that_files_by_genre_alone_still_keeps_grown_up_books_from_children()
    {
        var shop = Of("Dirty | Romance", "It | Horror", "Ancient Rome | History", "Soups | Food and Drink", "Twenty Yawns | Childrens", "Fox mug | Mugs");

        await shop.FindsAsync(Wants("book") with { Age = 4 }, "Twenty Yawns");
        await shop.FindsAsync(Wants("mug"), "Fox mug");
    }

    [Fact]
    public async Task A_shop_of_classic_watches_or_of_films_is_no_bookshop()
    {
        await Of("Diver | Classic watches", "Pilot | Classic watches", "Hoop | Classic rings").FindsAsync(Wants("book"));
        await Of("It | DVDs > Horror", "Emma | DVDs > Romance").FindsAsync(Wants("book"));
    }

    [Fact]
    public async Task A_childrens_shelf_gives_its_ages_but_not_its_sizes() =>
        await Of("Owl tales | Children's books > Stories 7–12", "Owl hat | Kids > Hats, sizes 8-10").FindsAsync(Likes("owls") with { Age = 5 }, "Owl hat");

    [Theory]
    [InlineData("blazer", "Õhuke pintsak", "Õhuke särk")]
    [InlineData("almonds", "Röstitud mandlid", "Röstitud kohv")]
    public async Task An_Estonian_catalogue_is_read_through_the_glossary(string interest, string match, string stranger) =>
        await Of(match, stranger).FindsAsync(Likes(interest), match);

    [Fact]
    public async Task An_Estonian_word_is_not_taken_for_an_English_plural() =>
        await Of("Running socks", "Coffee beans").FindsAsync(Likes("running/jooks"), "Running socks");

    [Fact]
    public async Task A_cyclist_is_offered_a_bicycle_last()
    {
        var shop = Of("Tango | Bicycles", "Brass bike bell | Bells", "Bike lock | Locks", "Bike pump | Pumps");

        Assert.DoesNotContain("Tango", await shop.PicksAsync(Likes("cycling/bike/bicycle")));
    }

    [Fact]
    public void No_kind_of_goods_lies_below_itself() => Assert.All(
        Thesaurus.Kinds.Names.Where(name => name.Language == "en").SelectMany(name => Thesaurus.Kinds[name.Key]).Distinct(),
        kind => Assert.DoesNotContain(Thesaurus.Kinds.Below(kind), below => below.Language == "en" && below.Text == kind.Id));
}
