using System.Globalization;
using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Answering.Model.Grounding;

/// <summary>A sum of money in a sentence.</summary>
/// <param name="Value">Null when it cannot be read, which no card's price will match.</param>
/// <param name="Currency">As written: a sign, a code or a word. Empty when only the wording shows that it is money.</param>
internal sealed record Amount(decimal? Value, string Currency, int Start, int End);

/// <summary>Finds money in English and Estonian prose, however it is spelt.</summary>
internal static partial class Amounts
{
    private const string Digits = @"(?:\d{1,3}(?:[ ,.']\d{3})+(?:[.,]\d\d?)?(?!\d)|\d+(?:[.,]\d+)?)";
    private const string Number = $@"(?:(?<![\d.,]){Digits}|{SpeltNumbers.Pattern})";
    private const string Code = "(?-i:[Ee][Uu][Rr]|[Uu][Ss][Dd]|[Gg][Bb][Pp]|SEK|NOK|DKK|ISK|PLN|CZK|HUF|RON|CHF|CAD|AUD|NZD|JPY|CNY|INR|PKR|RUB|UAH|BRL|MXN|ZAR)";
    private const string Sign = $@"(?:\p{{Sc}}|(?<!\p{{L}})(?:{Code}|kr|rs)(?!\p{{L}}))";
    private const string Cents = @"(?:cents?|pence|senti?|sendi(?:ga|ne)?)\b";
    private const string Name = @"(?:euro(?!o?p)\p{L}*|eur[ia]|dollar\p{L}*|bucks?|quid|"
        + @"(?<!weigh\w*[ ][\w. ]{1,16})pounds?|naela?|kroon\p{L}*|kron[aoe]r?|zł\p{L}*|yen|francs?|rupees?)\b";
    private const string Unit = @"(?:%|°|""|x\b|[cmk]?m\b|[km]?g\b|[mcd]?l\b|oz\b|lbs?\b|inch|"
        + "met|lit|kilo|gram|hours?|h\b|min|times|stars?|out[ ]of|years?|aasta|meet|liit|tun[dn]|kord)";
    private const string Hedge = "(?:is|are|was|of|at|from|on|only|just|about|around|roughly|now|under|over|a[ ]mere|tag|ainult|vaid|kõigest|umbes|alla|nüüd)";

    /// <summary>The words before a number that make it a price with no currency.</summary>
    public const string PriceCue = $@"\b(?:cost(?:s|ing)?|price[sd]?|pay|(?:sells?|goes|retails?|yours)[ ]for|you[ ]back|"
        + $@"maks(?:ab|avad|ad)|hin(?:d|nad|naga|naks)):?\s+(?:{Hedge}\s+)*";

    public static IEnumerable<Amount> In(string text) => Money().Matches(text).SelectMany(found =>
    {
        var (currency, end) = (found.Groups["currency"].Value, found.Index + found.Length);
        var cents = found.Groups["cents"] is { Success: true } part ? Read(part.Value) / 100 : 0;
        var values = found.Groups["value"].Captures.Select(value => Read(value.Value) + cents);
        return values.DefaultIfEmpty(found.Groups["cents"].Success ? cents : null).Select(value => new Amount(value, currency, found.Index, end));
    });

    public static bool IsIn(this Amount amount, string code) => amount.Currency.ToUpperInvariant() switch
    {
        "" => true,
        "€" or ['E', 'U', 'R', ..] => code == "EUR",
        "£" or "QUID" or "POUND" or "POUNDS" or "NAEL" or "NAELA" => code == "GBP",
        "$" or ['D', 'O', 'L', ..] or ['B', 'U', 'C', ..] => code.EndsWith('D'),
        ['K', 'R', ..] => code.EndsWith('K'),
        var written => written == code,
    };

    private static decimal? Read(string number)
    {
        if (!char.IsDigit(number[0]))
        {
            return SpeltNumbers.Read(number);
        }

        var plain = Grouping().Replace(number, "").Replace(',', '.');
        return decimal.TryParse(plain, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value) ? value : null;
    }

    [GeneratedRegex(@"[ ,.'](?=\d{3}(?!\d))")]
    private static partial Regex Grouping();

    [GeneratedRegex($$"""
        # "€20", "EUR 20", "€20–30"
          (?<currency>{{Sign}}) \.?\s* (?<value>{{Number}}) (?: (?:[-–]|\sto\s) (?<value>{{Digits}}) )?
        # "20 €", "20–30 eurot", "twelve euros and ninety cents", "12€90"
        | (?: (?<value>{{Number}}) (?:[-–]|\s(?:to|kuni)\s) )? (?<value>{{Number}}) (?:[.,]-)? [\s-]* (?<currency>{{Sign}}|{{Name}})
          (?: (?<cents>\d\d)\b | \s(?:and\s|ja\s)? (?<cents>{{Number}}) (?: \s{{Cents}} | (?=[.,!?]?(?:\s*$)) ) )?
        | (?<cents>{{Number}}) (?: [\s-]*{{Cents}} | p\b )
        # With no currency: "costs 20", "12.90", "20.-", "only 20."
        | (?<={{PriceCue}}) (?!(?:one|üks)\b) (?>(?<value>{{Number}})) (?!\s*{{Unit}})
        | (?<![\d.,]) (?<value>\d+[.,]\d\d) (?![.,]?\d|[\s-]*{{Unit}})
        | (?<![\d.,]) (?<value>\d+) [.,][-–](?!\w)
        | (?<=\b(?:for|only|just|ainult|vaid|kõigest)\s|\uE000\s?[-–—:(|]\s?) (?>(?<value>{{Digits}})) (?=\s*(?:[.,;!?)|]|each\b|$))
        | (?<![\d.,]) (?<value>\d+) (?=\sapiece)
        # Money with no amount that could be checked.
        | \p{Sc} | \b(?:tenner|fiver)\b
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Money();
}
