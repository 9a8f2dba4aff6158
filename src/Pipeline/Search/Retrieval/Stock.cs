using GiftChat.Pipeline.Search.Meaning;
using GiftChat.Pipeline.Understanding;
using GiftChat.Pipeline.Understanding.Readers;

namespace GiftChat.Pipeline.Search.Retrieval;

/// <summary>Tells reading what the shop has, so that of several likely themes it takes one that leads to goods.</summary>
internal sealed class Stock(SearchIndex index)
{
    private const int MostHunches = 3, EntrySize = 200;

    private readonly BoundedCache<object> stocked = new(1_000_000, _ => EntrySize);

    public static ShopSense SenseOf(SearchIndex index, MeaningIndex meaning)
    {
        var stock = new Stock(index);
        return new(
            gist => meaning.ThemesOf(gist).Take(MostHunches).TakeWhile(hunch => hunch.Theme != ThemeModel.None)
                .FirstOrDefault(hunch => stock.Has(Topics.OfTheme(hunch.Theme, "en"))),
            stock.Has);
    }

    private bool Has(Topic topic) => string.Join('\n', topic.Terms) is var key && (bool)(stocked.Find(key)
        ?? stocked.Add(key, new InterestSearch(index, new Sought(topic, index.Keywords, withThemes: true), isWithinType: false).ByKeywords().HasPlainHits));
}
