using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Catalog.Importing.Values;

/// <summary>Turns an age column into words that mean the same without their header, which is how search reads them.</summary>
internal static partial class Ages
{
    public static string Tag(string age, string oldest = "")
    {
        if (Range().Match(age) is not { Success: true } range)
        {
            // Google's age groups. Its "adult" is the default for anything at all, so it says nothing.
            return Words.Key(age) switch
            {
                "newborn" => "Ages 0-3 months",
                "infant" => "Ages 3-12 months",
                "toddler" => "Ages 1-5",
                "kids" => "Ages 5-13",
                "adult" or "adults" => "",
                _ => age,
            };
        }

        var to = range.Groups["to"].Success ? range.Groups["to"].Value : Range().Match(oldest).Groups["from"].Value;
        var (from, unit) = (range.Groups["from"].Value, range.Groups["months"].Success ? " months" : "");
        return to == "" ? $"Ages {from}{unit}+" : $"Ages {from}-{to}{unit}";
    }

    [GeneratedRegex(
        @"^(?:ages? |from |alates |vanus )?(?<from>\d{1,2})(?:\.0)? ?(?:(?:-|–|to|kuni) ?(?<to>\d{1,2}))?\+?"
        + @" ?(?:(?<months>m|months?|kuud?)|y|yrs|years?|a|aastat?)?\.? ?(?:\+|(?:and|&) (?:up|over))?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Range();
}
