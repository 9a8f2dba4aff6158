using System.Text.RegularExpressions;
using GiftChat.Pipeline.Catalog.Importing.Values;

namespace GiftChat.Pipeline.Catalog.Importing.Columns;

/// <summary>A header taken apart: "Product price (EUR)" is the words "product" and "price", in euros.</summary>
internal sealed partial class Column
{
    public Column(int index, string name)
    {
        (Index, Name) = (index, name);
        IsGoogles = name.StartsWith("g:", StringComparison.OrdinalIgnoreCase);
        var parts = Word().Matches(CleanText.Line(IsGoogles ? name[2..] : name)).Select(word => word.Value).ToList();
        Key = Words.Key(string.Concat(parts));
        if (parts.Count > 1)
        {
            CurrencyMark = parts.Where(Currencies.IsMark).MaxBy(mark => mark.Length);
            Language = parts.Select(Words.Key).Select(LanguageOf).LastOrDefault(language => language is not null);
        }

        Terms = [.. parts.Where(part => CurrencyMark is null || !Currencies.IsMark(part))
            .Select(Words.Key).Where(term => Language is null || LanguageOf(term) is null)];
        BareKey = string.Concat(Terms);
        LooseKey = string.Concat(Terms.Where(term => !Words.HeaderFiller.Contains(term) && !term.All(char.IsAsciiDigit)));
    }

    public int Index { get; }

    public string Name { get; }

    public bool IsGoogles { get; }

    public string? CurrencyMark { get; }

    public string? Language { get; }

    /// <summary>Its words, other than a currency or a language.</summary>
    public IReadOnlyList<string> Terms { get; }

    public string Key { get; }

    /// <summary>The key without its currency and language.</summary>
    public string BareKey { get; }

    /// <summary>Also without numbers and words such as "product".</summary>
    public string LooseKey { get; }

    public static Column[] From(IEnumerable<string> names) => [.. names.Select((name, index) => new Column(index, name))];

    private static string? LanguageOf(string key) => Words.Estonian.Contains(key) ? "et" : Words.English.Contains(key) ? "en" : null;

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\d+|\p{Sc}")]
    private static partial Regex Word();
}
