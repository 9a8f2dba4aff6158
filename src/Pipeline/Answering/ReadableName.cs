using System.Collections.Frozen;
using System.Text.RegularExpressions;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Conversations;

namespace GiftChat.Pipeline.Answering;

/// <summary>Puts a name written in capitals into sentence case. Only the case of its letters ever changes.</summary>
internal static partial class ReadableName
{
    private static readonly FrozenSet<string> Spellings = EmbeddedFiles.ReadText("Answering/spellings.txt").Split('\n')
        .Where(line => !line.StartsWith('#'))
        .SelectMany(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        .ToFrozenSet(StringComparer.OrdinalIgnoreCase);

    public static string Of(Product product)
    {
        var name = PlainText.OneLine(product.Name);
        if (!IsShouted(name))
        {
            return name;
        }

        var brand = product.Brand.Split(' ');
        return Word().Replace(name, word =>
        {
            var known = brand.FirstOrDefault(part => part.Equals(word.Value, StringComparison.OrdinalIgnoreCase));
            var text = known ?? Recase(word.Value, name[..word.Index], isLast: word.Index + word.Length == name.Length);
            return word.Index == 0 && !text.Any(char.IsUpper) ? Wording.Capitalised(text) : text;
        });
    }

    // A few small letters, as in "30x40cm", do not make a name mixed case; a bare model number has no word to calm.
    private static bool IsShouted(string name) =>
        name.Count(char.IsUpper) > 2 * name.Count(char.IsLower) && !QuietWord().IsMatch(name) && LoudWord().IsMatch(name);

    private static string Recase(string word, string before, bool isLast) => word switch
    {
        _ when word.Length <= 2 && before.Length > 1 && before[^1] is '\'' or '’' && char.IsLetterOrDigit(before[^2]) => word.ToLowerInvariant(),
        _ when Spellings.TryGetValue(word, out var spelling) => spelling,
        _ when word.Any(char.IsDigit) => Measure().IsMatch(word) ? word.ToLowerInvariant() : word,
        "A" or "W" or "X" when !isLast && !NamesALetter().IsMatch(before) => word.ToLowerInvariant(),
        _ when word.Length == 1 || Consonants().IsMatch(word) => word,
        _ => word.ToLowerInvariant(),
    };

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\p{Lu}{3}")]
    private static partial Regex LoudWord();

    [GeneratedRegex(@"\p{Lu}\p{Ll}{2}")]
    private static partial Regex QuietWord();

    [GeneratedRegex(@"^(\d+(CM|MM)?X)*\d+(CM|MM|KG|G|ML|CL|OZ|PCS?|TK|ST|ND|RD|TH|S|[A-Z]{4,})?$|^(SET|OF|[A-Z]{5,})\d+$", RegexOptions.IgnoreCase)]
    private static partial Regex Measure();

    [GeneratedRegex("^[B-DF-HJ-NP-TV-XZ]{2,4}$")]
    private static partial Regex Consonants();

    [GeneratedRegex(@"\b(LETTER|INITIAL|SIZE|TYPE|VITAMIN|GRADE|MODEL)\W+$")]
    private static partial Regex NamesALetter();
}
