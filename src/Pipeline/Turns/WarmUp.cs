using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Search.Meaning;
using GiftChat.Pipeline.Storage;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Turns;

/// <summary>
/// The first turn loads the word lists and compiles the code, and should not be a shopper's. This one needs no store,
/// so it runs on a spare core while the server is still starting.
/// </summary>
internal static class WarmUp
{
    private static readonly string[] Messages = ["A brithday mug for my sister's son (9), who likes tea, under €20", "luuleraamat 60-aastasele emale"];

    private static readonly Lazy<Task> Once = new(() => Task.Run(RehearseAsync));

    public static Task Begin() => Once.Value;

    private static async Task RehearseAsync()
    {
        _ = ThemeModel.BuiltIn;
        var index = new SearchIndex(new CatalogInfo("", "EUR", 1, IsSample: true, default), [new Product("1", "Tea mug", 5) { Category = "Home" }]);
        using var keywords = index.Keywords;
        foreach (var text in Messages)
        {
            var reading = MessageReader.Read(new Prompt(text, "en"), [], index.Vocabulary, "EUR");
            var finding = await Finder.FindAsync(index, reading.Brief, new HashSet<string>());
            var answer = new Answer { Reading = reading, Cards = Cards.Of(finding.Picks, reading.Brief, index) };
            StoredJson.Read<Answer>(StoredJson.Write(answer));
        }
    }
}
