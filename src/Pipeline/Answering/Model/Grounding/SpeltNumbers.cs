using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Answering.Model.Grounding;

/// <summary>Numbers in words: "twenty-four", "kakskümmend neli", "viiekümne".</summary>
internal static partial class SpeltNumbers
{
    public const string Pattern = $@"(?:\b(?:{Part})(?:(?:[ -]|(?<=hundred)[ ]and[ ])?(?:{Part})){{0,11}}(?=\b|euro))";

    // A longer word comes before the word that it begins with.
    private const string Part = "eleven|twelve|thir|fif|twen|one|two|three|four|for(?=ty)|five|six|seven|eigh(?:t(?!y|een))?|nine"
        + "|teen(?<=\\w{5})|ten|ty|hundred|thousand"
        + "|üks|ühe(?!ksa)|kaks|kahe(?!ksa)|kolme?|neli|nelja|viis|viie|kuus|kuue|seitse|seitsme|kaheksa|üheksa"
        + "|(?<=\\w)teist(?:kümmend|kümne)?|kümmend|kümme|kümne|sada|saja|tuhat|tuhande";

    private static readonly string[][] BeginningsByValue =
    [
        [], ["one", "üks", "ühe"], ["two", "twen", "kaks", "kahe"], ["thr", "thir", "kolm"], ["fo", "nel"], ["fi", "vii"], ["six", "kuu"],
        ["seven", "seits"], ["eigh", "kaheksa"], ["nine", "üheksa"], ["ten"], ["eleven"], ["twelve"],
    ];

    public static decimal Read(string words)
    {
        // "last" is the part that a suffix works on: the six of "sixty", the kolm of "kolmteist".
        var (total, last) = (0d, 0d);
        foreach (var part in Parts().Matches(words).Select(part => part.Value.ToLowerInvariant()))
        {
            (total, last) = part switch
            {
                "teen" or ['t', 'e', 'i', ..] => (total + last + 10, 0),
                "ty" or ['k', 'ü', ..] => (total + (Math.Max(last, 1) * 10), 0),
                "hundred" or "sada" or "saja" => (total + (Math.Max(last, 1) * 100), 0),
                "thousand" or "tuhat" or "tuhande" => (Math.Max(total + last, 1) * 1000, 0d),
                _ => (total + last, Array.FindLastIndex(BeginningsByValue, starts => starts.Any(start => part.StartsWith(start, StringComparison.Ordinal)))),
            };
        }

        return (decimal)Math.Min(total + last, 1e15);
    }

    [GeneratedRegex(Part, RegexOptions.IgnoreCase)]
    private static partial Regex Parts();
}
