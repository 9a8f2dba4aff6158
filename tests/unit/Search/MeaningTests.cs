using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Search.Meaning;
using GiftChat.Pipeline.Search.Text;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.UnitTests.Search;

/// <summary>Whole messages, read and searched with the built-in model.</summary>
public class MeaningTests
{
    private const string Catalog = """
        id,name,price,category
        1,Woollen shawl,20,Accessories
        2,Fleece-lined mittens,20,Accessories
        3,Contoured sleep mask,20,Sleep
        4,Steel kettle,20,Kitchen
        5,Cast iron kettlebell,20,Strength
        6,Adjustable dumbbell,20,Strength
        7,Lifting chalk,20,Strength
        8,Baby rattle,20,Toys
        """;

    [Fact]
    public async Task A_description_a_near_kind_and_a_shelf_mate_are_found_and_strangers_are_not()
    {
        await using var app = await TestApp.StartAsync(new() { ["Search:Embeddings"] = "true" }, Catalog);
        await app.Service<SearchIndexer>().CompleteAsync();
        var index = app.Service<SearchIndexer>().Current;
        async Task<List<(string, Fit)>> PicksAsync(string message)
        {
            var brief = MessageReader.Read(new Prompt(message, "en"), [], index.Vocabulary, "EUR", index.Sense).Brief;
            return [.. (await Finder.FindAsync(index, brief, new HashSet<string>())).Picks.Select(pick => (pick.Product.Name, pick.Fit))];
        }

        Assert.Equal("Contoured sleep mask", (await PicksAsync("my husband stares at the ceiling until dawn and cannot drift off"))[0].Item1);
        Assert.Equal([("Woollen shawl", Fit.Related)], await PicksAsync("a pashmina for my aunt"));
        Assert.Contains(("Lifting chalk", Fit.Related), await PicksAsync("my sister loves the gym"));
        Assert.Empty(await PicksAsync("a chainsaw for my dad"));
        Assert.Empty(await PicksAsync("my uncle loves falconry"));
    }

    [Fact]
    public void Every_theme_that_can_be_guessed_has_goods_or_names_and_an_Estonian_label() => Assert.All(ThemeModel.BuiltIn.Themes, id =>
    {
        var topic = Topics.OfTheme(id, "et");

        Assert.Contains(Thesaurus.Themes.Find(topic.Terms.Select(term => new Phrase(term))), theme => theme.Id == id);
        Assert.True(topic.Label != id || topic.Terms.Count > 1 || Topics.ConceptOf(topic)?.Headword("et") is not null
            || Thesaurus.Themes[new Phrase(id).Key].Any(theme => theme.Names.Any(name => name.Language == "et")), $"No Estonian for {id}");
    });
}
