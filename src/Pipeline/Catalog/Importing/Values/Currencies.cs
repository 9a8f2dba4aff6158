using System.Text.Json;

namespace GiftChat.Pipeline.Catalog.Importing.Values;

/// <summary>A <i>mark</i> is how a file names its currency: a code such as EUR, or a sign such as $ that several currencies share.</summary>
internal static class Currencies
{
    public const string Default = "EUR";

    // In currencies.json a sign lists its usual meaning first, or this when it has none.
    private const string NoUsualMeaning = "?";

    private static readonly Dictionary<string, string[]> CodesByMark = Load();

    public static string Code(string typed) => Usual(typed.Trim())
        ?? throw new ClearException($"\"{typed}\" is not a currency. Give its three-letter code, such as EUR.");

    public static bool IsMark(string text) => CodesByMark.ContainsKey(text);

    public static bool Fits(string mark, string? code) => CodesByMark.TryGetValue(mark, out var codes) && codes.Contains(code);

    public static string? Usual(string mark) => CodesByMark.GetValueOrDefault(mark) is [not NoUsualMeaning and var code, ..] ? code : null;

    private static Dictionary<string, string[]> Load()
    {
        var file = JsonElement.Parse(EmbeddedFiles.ReadText("Catalog/Importing/Values/currencies.json"));
        return file.GetProperty("codes").GetString()!.Split(' ').Select(code => (Mark: code, Codes: code))
            .Concat(file.GetProperty("signs").EnumerateObject().Select(sign => (Mark: sign.Name, Codes: sign.Value.GetString()!)))
            .ToDictionary(entry => entry.Mark, entry => entry.Codes.Split(' '), StringComparer.OrdinalIgnoreCase);
    }
}
