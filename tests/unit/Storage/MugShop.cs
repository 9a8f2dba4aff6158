namespace GiftChat.UnitTests.Storage;

/// <summary>A catalogue that is quick to index, for tests that start the real program.</summary>
internal static class MugShop
{
    private static readonly string[] Colours = ["Red", "Blue", "Green", "Yellow", "Black", "White"];
    private static readonly string[] Motifs = ["Fox", "Owl", "Bear", "Whale", "Hare"];

    public static async Task ImportAsync(TempFolder data, Dictionary<string, string>? settings = null)
    {
        var rows = Colours.SelectMany(_ => Motifs, (colour, motif) => $"{colour}-{motif},{colour} {motif} Coffee Mug,12\n");
        var file = data.Write("mugs.csv", $"id,name,price\n{string.Concat(rows)}");
        var (exitCode, _, errors) = await GiftChatProcess.RunAsync(["import", file, "--data", data.Path], settings);
        Assert.True(exitCode == 0, errors);
    }
}
