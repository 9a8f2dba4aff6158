using System.Collections.Frozen;
using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Languages;

/// <summary>Everything we say to a shopper in one language: the merged JSON files of its folder.</summary>
internal sealed partial class Phrases
{
    public const string DefaultLanguage = "en";

    private static readonly FrozenDictionary<string, Phrases> ByLanguage = EmbeddedFiles.Under("Languages")
        .GroupBy(path => path.Split('/')[1])
        .ToFrozenDictionary(files => files.Key, files => new Phrases(files.Key, files));

    private readonly FrozenDictionary<string, string> texts;
    private readonly NumberFormatInfo numbers;

    private Phrases(string language, IEnumerable<string> files)
    {
        Language = language;
        texts = files.SelectMany(file => JsonSerializer.Deserialize<Dictionary<string, string>>(EmbeddedFiles.ReadText(file))!)
            .ToDictionary().ToFrozenDictionary();
        numbers = new() { NumberDecimalSeparator = texts["format.decimal"], NumberGroupSeparator = texts["format.thousands"] };
    }

    public static IEnumerable<Phrases> All => ByLanguage.Values.OrderBy(phrases => phrases.Language, StringComparer.Ordinal);

    public string Language { get; }

    public IEnumerable<string> Keys => texts.Keys;

    public string this[string key] => texts[key];

    /// <summary>The phrase with each <c>{name}</c> filled in. Braces inside a value stay as they are.</summary>
    public string this[string key, params (string Name, object Value)[] values] => Slot().Replace(
        texts[key], slot => Convert.ToString(values.First(value => value.Name == slot.Groups[1].Value).Value, numbers) ?? "");

    public static bool Speaks(string? language) => language is not null && ByLanguage.ContainsKey(language);

    public static Phrases For(string? language) => ByLanguage[Speaks(language) ? language! : DefaultLanguage];

    public string? Find(string key) => texts.GetValueOrDefault(key);

    /// <summary>A price tag: €20.00, or 20,00 €.</summary>
    public string Price(decimal amount, string currency) => Money(amount.ToString("N2", numbers), currency);

    /// <summary>An amount as people say it, with no cents when it is whole: €20.</summary>
    public string Amount(decimal amount, string currency) => Money(amount.ToString(amount % 1 == 0 ? "N0" : "N2", numbers), currency);

    /// <summary>"a, b and c".</summary>
    public string List(IReadOnlyList<string> items, string conjunction = "format.and") =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.SkipLast(1))} {texts[conjunction]} {items[^1]}";

    private string Money(string number, string currency) => Find($"currency.{currency}") is { } sign
        ? this["format.money.sign", ("number", number), ("sign", sign)]
        : this["format.money.code", ("number", number), ("code", currency)];

    [GeneratedRegex(@"\{(\w+)\}")]
    private static partial Regex Slot();
}
