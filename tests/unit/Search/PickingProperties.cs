using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;
using static GiftChat.UnitTests.Search.Shelf;

namespace GiftChat.UnitTests.Search;

/// <summary>Rules that hold for any catalogue and any brief. A failure names its seed.</summary>
public class PickingProperties
{
    private static readonly string[] Colours = ["", "Red", "Blue", "Large"], Motifs = ["owl", "fox", "cat", "garden", "wine", "Christmas"];
    private static readonly string[] Things = ["mug", "lamp", "candle", "socks", "jigsaw", "gift wrap"];

    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 8)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Every_card_is_in_stock_within_budget_safe_wanted_and_new(int seed)
    {
        var random = new Random(seed);
        var shelf = RandomShelf(random);
        var cards = 0;
        for (var round = 0; round < 15; round++)
        {
            var brief = RandomBrief(random);

            var shown = await shelf.AllAsync(brief);

            cards += shown.Count;
            Assert.All(shown, product =>
                Assert.True(product.InStock && brief.Budget!.Allows(product.Price) && ChildSafety.Allows(product, brief.Age!.Value), product.Name));
            Assert.DoesNotContain(shown, product => product.Name.Contains(brief.Exclusions[0].Label, StringComparison.Ordinal));
            Assert.Distinct(shown.Select(product => product.Name));
        }

        Assert.NotEqual(0, cards);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Show_more_goes_on_until_every_match_has_come_and_always_in_the_same_order(int seed)
    {
        var random = new Random(seed);
        var shelf = RandomShelf(random);
        var brief = Wants("mug") with { Budget = new(null, random.Next(20, 60)) };
        var matches = shelf.Index.Products.Where(product =>
            product.Name.EndsWith("mug", StringComparison.Ordinal) && product.InStock && brief.Budget.Allows(product.Price));

        await shelf.FindsAsync(brief, [.. matches.Select(product => product.Name).Distinct()]);
        Assert.Equal(await shelf.AllAsync(brief), await new Shelf(shelf.Index.Products).AllAsync(brief));
    }

    private static Shelf RandomShelf(Random random) => new(Enumerable.Range(0, 150).Select(number =>
        new Product($"{number}", $"{Any(random, Colours)} {Any(random, Motifs)} {Any(random, Things)}".Trim(),
            random.Next(1, 120) * 0.5m - (random.Next(2) * 0.01m))
        {
            InStock = random.Next(8) > 0,
            Popularity = random.Next(100),
        }));

    private static Brief RandomBrief(Random random) => Likes(random.GetItems(Motifs, random.Next(3))) with
    {
        ProductType = random.Next(3) == 0 ? Topic(Any(random, Things)) : null,
        Budget = new(random.Next(3) == 0 ? random.Next(20) : null, random.Next(5, 60)),
        Age = random.Next(2, 40),
        Exclusions = [Topic(Any(random, [.. Things, .. Motifs]))],
        IsPopular = random.Next(5) == 0,
    };

    private static string Any(Random random, string[] words) => words[random.Next(words.Length)];
}
