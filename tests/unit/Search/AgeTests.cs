using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;
using static GiftChat.UnitTests.Search.Shelf;

namespace GiftChat.UnitTests.Search;

public class AgeTests
{
    [Theory]
    [InlineData("Kite | | Ages 8+.", 8, null)]
    [InlineData("Kite | | For ages 6 and up, 2 players.", 6, null)]
    [InlineData("Kite | | Age range: 3-7 years", 3, 7)]
    [InlineData("Kite | | For children 5 years and up.", 5, null)]
    [InlineData("Kite 10+ years", 10, null)]
    [InlineData("Kite | Toys for Kids 2 to 4 Years", 2, 4)]
    [InlineData("Rattle | | Ages 18+ months.", 1, null)]
    [InlineData("Rattle | | Age 18+ months.", 1, null)]
    [InlineData("Kõristi | | Vanus 18+ kuud.", 1, null)]
    [InlineData("Rattle | | Ages 6-18 months.", 0, 1)]
    [InlineData("Rattle | | Ages 18 months to 5 years.", 1, 5)]
    [InlineData("Dice | | Not suitable for children under 3 years.", 3, null)]
    [InlineData("Dice | | Not for children under 3 years. Ages 8+.", 8, null)]
    [InlineData("Knife | | Sold to adults (18+).", 18, null)]
    [InlineData("Shooter | Video games | Online. PEGI 18.", 18, null)]
    [InlineData("Racer (PEGI 7)", 7, null)]
    [InlineData("Chemistry set 8+", 8, null)]
    [InlineData("Teether 4m+", 0, null)]
    [InlineData("Xylophone (18m+)", 1, null)]
    [InlineData("Pyjamas 5-6y", 5, 6)]
    [InlineData("Sleeping bag 0-6m", 0, 0)]
    [InlineData("Bricks | Construction > 18 Months-4 Years", 1, 4)]
    [InlineData("The Mapmaker | Books > Fiction > 9-12 Years", 9, 12)]
    [InlineData("Lohe | | Alates 6. eluaastast.", 6, null)]
    [InlineData("Kõristi | | Alates 3. elukuust.", 0, null)]
    [InlineData("Pusle | | Sobib 4-7-aastastele.", 4, 7)]
    [InlineData("Pusle | | Ei sobi alla 3-aastastele.", 3, null)]
    public void A_stated_age_is_read(string listing, int min, int? max) => Assert.Equal(new AgeRange(min, max), AgeRange.StatedIn(Item(listing)));

    [Theory]
    [InlineData("Case for iPhone 8+")]
    [InlineData("Garden hose 5-10m")]
    [InlineData("Socks | Kids > Sizes 8-10")]
    [InlineData("Cheddar | | Aged 12 months in a cave.")]
    [InlineData("Pan | | Comes with 5+ years warranty.")]
    [InlineData("Pan | | Lasts 3 to 5 years, and holds 2-4 eggs.")]
    [InlineData("Vintage 12 piece set | | Package 6 x 4 cm, for 2+ players.")]
    [InlineData("Memoir | Books | From the age of 9 she lived alone.")]
    public void Other_numbers_are_not_an_age(string listing) => Assert.Null(AgeRange.StatedIn(Item(listing)));

    [Theory]
    [InlineData("RED WINE GLASS", 17)]
    [InlineData("GIN AND TONIC MUG", 12)]
    [InlineData("Käsitööõlu", 17)]
    [InlineData("Pocket knife", 10)]
    [InlineData("Taskunuga", 10)]
    [InlineData("Scented candles", 4)]
    [InlineData("Night | Books > Horror", 9)]
    [InlineData("The Duke | Books > Historical Fiction", 9)]
    [InlineData("Shades | Books | An erotic tale.", 16)]
    [InlineData("Toddlers | Books > Parenting | For ages 1-4.", 3)]
    [InlineData("Glass marbles", 2)]
    [InlineData("Kite | | Ages 8+.", 7)]
    [InlineData("Shape sorter | | Ages 1-3.", 9)]
    public void A_child_is_not_offered(string listing, int age) => Assert.False(ChildSafety.Allows(Item(listing), age));

    [Theory]
    [InlineData("Gingerbread cutter", 6)]
    [InlineData("Ginger beer sweets", 8)]
    [InlineData("Wine red scarf", 8)]
    [InlineData("Candle making kit | | Ages 8+.", 9)]
    [InlineData("Teddy", 1)]
    [InlineData("Goodnight | Books > Children's books", 3)]
    [InlineData("Assam | Wine and tea > Tea", 14)]
    [InlineData("RED WINE GLASS", 18)]
    public void An_innocent_or_age_rated_thing_is_allowed(string listing, int age) => Assert.True(ChildSafety.Allows(Item(listing), age));

    [Fact]
    public async Task An_age_group_or_a_relation_stands_in_for_a_missing_age()
    {
        var shelf = Of("Fox wine glass", "Fox puzzle | | Ages 6-10.");

        await shelf.FindsAsync(Likes("fox") with { AgeGroup = "child" }, "Fox puzzle");
        await shelf.FindsAsync(new Brief("en") { Recipient = "grandfather" }, "Fox wine glass");
    }
}
