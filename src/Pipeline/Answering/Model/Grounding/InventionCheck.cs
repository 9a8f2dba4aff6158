using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Answering.Model.Grounding;

/// <summary>
/// An invented product is on no list, so it is known by its place: whatever is set off as a name, heads a list item or is
/// recommended must come from the cards.
/// </summary>
internal static partial class InventionCheck
{
    private const int SharedLetters = 5;

    /// <param name="text">A sentence with its cards' names marked.</param>
    public static bool Passes(string text, Facts facts)
    {
        var plain = Words.WithoutEmphasis(Bullet().Replace(text, "- "));
        return Found(Emphasised(), text).All(words => IsOfOneCard(words, facts) || (words.Count(IsCapitalised) < 2 && IsIn(facts.Listings, words)))
            && Found(Quoted(), plain).All(words => IsOfOneCard(words, facts) || IsIn(facts.Everything, words))
            && Found(ProperName(), plain).All(words => IsOfOneCard(words, facts) || IsIn(facts.Everything, words))
            && Found(ListHead(), plain).All(words => words.Any(word => IsIn(facts.Listings, [word])))
            && Offered().Matches(plain).Concat(Praised().Matches(plain)).Select(Noun).All(noun => noun is null || IsKindOfCard(noun, facts));
    }

    private static IEnumerable<string[]> Found(Regex pattern, string text) => pattern.Matches(text).SelectMany(Runs);

    /// <summary>What could be a name: the runs of words between the ordinary ones.</summary>
    private static IEnumerable<string[]> Runs(Match found) => Words.Word()
        .Replace(found.Groups["name"].Value, word => Words.IsOrdinary(word.Value) ? "," : word.Value)
        .Split(',').Select(Words.Of).Where(run => run.Length > 0);

    /// <summary>"Scarf", in "a fine silk scarf for her".</summary>
    private static string? Noun(Match found) =>
        Words.Of(found.Groups["name"].Value).TakeWhile(word => !Words.IsGrammar(word)).LastOrDefault(word => !Words.IsOrdinary(word));

    private static bool IsCapitalised(string word) => char.IsUpper(word[0]);

    private static bool IsIn(string phrases, string[] words) => phrases.Contains(Words.Phrase(words), StringComparison.Ordinal);

    private static bool IsOfOneCard(string[] words, Facts facts) => facts.Titles.Any(title => words.All(word => IsIn(title, [word])));

    // Estonian joins words, so a part will do: "kühvlit" for "istutuskühvel".
    private static bool IsKindOfCard(string noun, Facts facts) => Words.Stem(noun) is var stem
        && facts.Titles.Any(title => title.Contains(stem.Length < SharedLetters ? stem + " " : stem, StringComparison.Ordinal));

    [GeneratedRegex(@"(?<=^\s*)\* ", RegexOptions.Multiline)]
    private static partial Regex Bullet();

    // Small letters in bold are mere stress, unless an article makes a thing of them.
    [GeneratedRegex("""
        (?<![*\w]) (?<mark>\*{1,3}|_{1,3}|`) (?: (?=[\p{Lu}\d\uE000]) | (?<=\b(?i:an?|the|our)\s[*_`]+) (?=\w) ) (?<name>[^*_`\n]+) \k<mark>
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Emphasised();

    [GeneratedRegex("""(?<!\w)["“„«‘'](?<name>\p{Lu}\p{L}[^"“”»’'\n.,!?]{1,60})[.,]?["“”»’']""")]
    private static partial Regex Quoted();

    // Capitals in the middle of a sentence, or of a word.
    [GeneratedRegex(@"(?<=[\p{L}\uE000,;)]\s+|\p{L}\s\d+\s)(?<name>\p{Lu}\w*(?: \p{Lu}\w*)*)|\b(?<name>\p{L}*\p{Ll}\p{Lu}\w*)")]
    private static partial Regex ProperName();

    // The few words that open a list item or a table row which names no card.
    [GeneratedRegex("""
        ^\s*(?:[-+•|]|\d+[.)])\s+ (?![^\n]*\uE000|\w+\s(?:to|for|and|is|ja|on)\s)
        (?<name>\w[\w'’-]*(?:[ ][\w'’-]+){0,3}) \s*(?:[:(|]|[-–—]\s|\.?$)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline)]
    private static partial Regex ListHead();

    [GeneratedRegex("""
        (?: \b(?: recommend | suggest | consider | (?:how|what)\sabout | go\s(?:for|with) | (?:pair|combine)\w*\s(?:\w+\s|\uE000\s)?with
                | check\sout | forget | we\s(?:also\s)?(?:have|sell|stock|offer|carry) | (?:option|idea|choice|alternative)\s(?:is|would\sbe)
                | (?:(?<=^\W*)|\b(?:or|not|could|can|might|should)\s)(?:also\s)?(?:add|buy|get)(?:\s(?:her|him|them))? | (?<=^\W*)(?:or\s|also\s)?try )
            \s(?:also\s)?(?:(?:getting|adding|buying)\s)?(?:an?|the|our|some)
          | \b(?: soovita(?:n|ksin|me) | meil\son\s(?:ka|veel) | pakume | valik\soleks | võid\s(?:ka\s|veel\s)?(?:osta|lisada|kinkida|kaaluda) )
            (?>(?:\s(?:ka|veel|kindlasti|pigem|eelkõige|sulle|talle|tal)\b)*) (?!\s\p{L}+[dt]a\b) )
        \s(?!(?:[\w'’-]+\s){0,3}\uE000) (?<name>[\w'’-]+(?:\s[\w'’-]+){0,4})
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Offered();

    // The subject of "would make a fine gift" or of "costs €9".
    [GeneratedRegex("""
        \b(?:an?|the|our)\s (?<name>[\w'’-]+(?:\s[\w'’-]+){0,4}?) \s
          (?: (?:would|could|might)\s(?:also\s(?:work|suit)|go\swell)
            | (?:is|are|makes?|(?:would|could|might)\s(?:also\s)?(?:be|make))\s(?:also\s)?(?:an?|another)\s(?:\w+\s)?(?:gift|present|choice|option|pick)\b
            | (?:costs?|is|are)\s(?:only\s|just\s)?(?:\p{Sc}|[\d.,]+\s?(?:\p{Sc}|eur)) )
        | \b(?<name>\w+)\smaks(?:ab|avad)\b
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Praised();
}
