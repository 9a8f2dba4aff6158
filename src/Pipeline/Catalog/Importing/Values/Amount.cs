using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Catalog.Importing.Values;

/// <summary>A number as people write it: 1 234,50 €, $1,234.50, 12.-, EUR 5.</summary>
/// <param name="WithPoint">Its value where the decimal mark is a point, if it can be read so.</param>
/// <param name="WithComma">Its value where the decimal mark is a comma. Only the likes of 1,234 have two different values.</param>
internal readonly partial record struct Amount(decimal? WithPoint, decimal? WithComma, string? CurrencyMark)
{
    public bool IsAmbiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    public decimal Value => WithPoint ?? WithComma!.Value;

    /// <summary>The decimal mark that this number shows its file to use.</summary>
    public char? DecimalMark => WithComma is null ? '.' : WithPoint is null ? ',' : null;

    public static Amount? Parse(string text)
    {
        // Nearly every price is as plain as 12 or 12.90.
        if (text is not ([.., '.', _, _, _] or [.., '.'])
            && decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var plain))
        {
            return new(plain, text.Contains('.') ? null : plain, null);
        }

        if (text.Length is 0 or > 60 || Parts().Match(CleanText.Normalize(text, NormalizationForm.FormKC)) is not { Success: true } parts)
        {
            return null;
        }

        var number = parts.Groups["number"].Value;
        string[] marks = [.. parts.Groups["word"].Captures.Select(word => word.Value).Where(word => !Words.PerPiece.Contains(Words.Key(word)))];

        // In "$12 CAD" the code says more than the sign.
        var amount = new Amount(Read(number, '.', ','), Read(number, ',', '.'), marks.MaxBy(mark => mark.Length));
        return marks.All(Currencies.IsMark) && (amount.WithPoint ?? amount.WithComma) is not null ? amount : null;
    }

    private static decimal? Read(string number, char decimalMark, char thousandsMark)
    {
        var markAt = number.IndexOf(decimalMark);
        var (whole, fraction) = markAt < 0 ? (number, "") : (number[..markAt], "." + number[(markAt + 1)..]);
        var groups = whole.Split(thousandsMark, ' ', '\'', '’');

        // Groups of two are India's: 1,23,456.
        var isGrouped = groups is [_] or [{ Length: >= 1 and <= 3 } and not ['0', ..], .., { Length: 3 }]
            && groups.Skip(1).All(group => group.Length is 2 or 3);
        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return isGrouped && decimal.TryParse(string.Concat(groups) + fraction, Style, CultureInfo.InvariantCulture, out var value) ? value : null;
    }

    [GeneratedRegex(@"^'?(?:(?<word>[\p{L}\p{Sc}]+)\.? ?)?"
        + @"(?<number>[.,]?[0-9](?:[0-9.,'’ ]*[0-9])?(?:[eE][+-]?[0-9]{1,2})?)(?:[.,:][-–]{1,2}|\.)?"
        + @" ?(?:(?<word>[\p{L}\p{Sc}]+)\.?)?(?: ?[/ ] ?(?<word>\p{L}+))?$")]
    private static partial Regex Parts();
}
