using System.Globalization;
using GiftChat.Pipeline;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Catalog.Feeds;
using GiftChat.Pipeline.Catalog.Importing;
using GiftChat.Pipeline.Catalog.Importing.Values;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using Microsoft.Extensions.Primitives;

namespace GiftChat.Web.Admin;

/// <summary>The settings as the owner typed them, so that a refused form comes back with nothing lost.</summary>
internal sealed class SettingsForm(IFormCollection typed)
{
    public const int LongestName = 60;
    public const int MostStarters = 6;
    public const int LongestStarter = 120;

    public static readonly (int Hours, string Label)[] Schedules = [(1, "Every hour"), (6, "Every 6 hours"), (24, "Every day"), (168, "Every week")];

    // A colour picker cannot be empty, so this one stands for "not chosen".
    private const string UnsetColour = "#a8432c";

    /// <summary>By the name of the field.</summary>
    public OrderedDictionary<string, string> Problems { get; } = [];

    public string this[string field] => typed[field].ToString();

    public static SettingsForm Of(ShopSettings settings)
    {
        var values = settings.Starters.ToDictionary(starters => $"starters-{starters.Key}", starters => new StringValues(string.Join('\n', starters.Value)));
        values["name"] = settings.Name;
        values["currency"] = settings.Currency;
        values["colour"] = settings.AccentColour ?? UnsetColour;
        values["language"] = settings.DefaultLanguage;
        values["address"] = settings.Address;
        values["feed-address"] = settings.Feed?.Address;
        values["feed-hours"] = (settings.Feed?.EveryHours ?? 24).ToString(CultureInfo.InvariantCulture);
        values["feed-map"] = string.Join('\n', settings.Feed?.Map ?? []);
        return new(new FormCollection(values));
    }

    /// <summary>Check <see cref="Problems"/> before keeping the result.</summary>
    public ShopSettings Apply(ShopSettings saved) => saved with
    {
        Name = Read("name", text => Must(PlainText.OneLine(text), text.Length <= LongestName, $"Keep the name to {LongestName} characters.")),
        AccentColour = this["built-in-colour"] != "" ? null : Read("colour", Colour),
        DefaultLanguage = Read("language", text => Must(text, Phrases.Speaks(text), "Choose a language from the list.")),
        Starters = Phrases.All.Select(phrases => (phrases.Language, Lines: Read($"starters-{phrases.Language}", Starters)))
            .Where(starters => starters.Lines is not null).ToDictionary(starters => starters.Language, starters => starters.Lines!),
        Currency = Read("currency", Currencies.Code),
        Address = Read("address", ShopLinks.Check),
        Feed = Read("feed-address", text => new FeedSettings(
            Links.Web(text) ?? throw new ClearException("The feed’s address must start with https:// or http://, and have no password in it."),
            Schedules.Select(schedule => schedule.Hours).FirstOrDefault(hours => $"{hours}" == this["feed-hours"], 24),
            Read("feed-map", Map) ?? [])),
    };

    private static string? Colour(string text) => text == UnsetColour
        ? null
        : Must(text.ToLowerInvariant(), text is ['#', .. { Length: 6 } digits] && digits.All(char.IsAsciiHexDigit), "Write the colour as #rrggbb.");

    private static IReadOnlyList<string> Starters(string text) => Must(
        Lines(text), Lines(text) is { Length: <= MostStarters } lines && lines.All(line => line.Length <= LongestStarter),
        $"Give at most {MostStarters} starters, of up to {LongestStarter} characters each.");

    private static string[] Map(string text)
    {
        ImportOptions.Parse(map: Lines(text));
        return Lines(text);
    }

    private static string[] Lines(string text) => [.. text.Split('\n').Select(PlainText.OneLine).Where(line => line != "").Distinct()];

    private static T Must<T>(T value, bool isRight, string problem) => isRight ? value : throw new ClearException(problem);

    private T? Read<T>(string field, Func<string, T?> read)
        where T : class
    {
        try
        {
            return PlainText.Clean(this[field]) is { Length: > 0 } text ? read(text) : null;
        }
        catch (ClearException error)
        {
            Problems[field] = error.Message;
            return null;
        }
    }
}
