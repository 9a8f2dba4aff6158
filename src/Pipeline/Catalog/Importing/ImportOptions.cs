using System.Text;
using GiftChat.Pipeline.Catalog.Importing.Columns;
using GiftChat.Pipeline.Catalog.Importing.Values;

namespace GiftChat.Pipeline.Catalog.Importing;

/// <summary>What the owner says about their files. Whatever is unset is worked out from the content.</summary>
internal sealed record ImportOptions
{
    /// <summary>Picks among several currencies; prices in any other are left out.</summary>
    public string? Currency { get; init; }

    /// <summary>For files that name no currency.</summary>
    public string? ShopCurrency { get; init; }

    /// <summary>The column of a field, by name. An empty name means that the field has none.</summary>
    public IReadOnlyDictionary<Field, string> Map { get; init; } = new Dictionary<Field, string>();

    public char? DecimalMark { get; init; }

    public Encoding? Encoding { get; init; }

    public string? ShopAddress { get; init; }

    public bool Append { get; init; }

    /// <summary>Only the sample shop may name our own assets as its images.</summary>
    public bool IsSample { get; init; }

    /// <summary>Checks options as the owner typed them.</summary>
    public static ImportOptions Parse(string? currency = null, IEnumerable<string>? map = null, string? decimalMark = null, string? encoding = null) => new()
    {
        Currency = string.IsNullOrWhiteSpace(currency) ? null : Currencies.Code(currency),
        Map = (map ?? []).Select(ParsePair).GroupBy(pair => pair.Field).ToDictionary(pairs => pairs.Key, pairs => pairs.Last().Column),
        DecimalMark = decimalMark switch
        {
            null or "" => null,
            "." or "point" => '.',
            "," or "comma" => ',',
            _ => throw new ClearException($"The decimal mark is \"point\" or \"comma\", not \"{decimalMark}\"."),
        },
        Encoding = string.IsNullOrWhiteSpace(encoding) ? null : Files.TextEncoding.Named(encoding)
            ?? throw new ClearException($"\"{encoding}\" is not a known encoding. Examples: utf-8, windows-1252, windows-1257."),
    };

    private static (Field Field, string Column) ParsePair(string pair) => pair.Split('=', 2, StringSplitOptions.TrimEntries) switch
    {
        [var name, var column] => (Fields.Named(name)
            ?? throw new ClearException($"\"{name}\" is not a field. The fields are {string.Join(", ", Fields.All.Select(Fields.Name))}."), column),
        _ => throw new ClearException($"A column is mapped as FIELD=COLUMN, such as price=Retail, not as \"{pair}\"."),
    };
}
