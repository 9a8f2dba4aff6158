using System.Globalization;
using System.Text.RegularExpressions;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search.Text;

namespace GiftChat.Pipeline.Search;

/// <summary>The ages that a listing says it is for, in whole years.</summary>
/// <param name="Max">Null for "and up".</param>
internal sealed partial record AgeRange(int Min, int? Max)
{
    private const string From = @"(?<![\d.,])(?<min>\d{1,2})(?:[.,]5)?(?!\d)";
    private const string To = @"\s*(?:-|–|—|to|kuni)\s*(?<max>\d{1,2})(?!\d)";
    private const string Unit = @"[\s-]*(?:(?<months>months?|mos?|mths?)|years?|yrs?)\b";
    private const string FirstUnit = @"(?:\s*(?<firstMonths>months?|kuud)|\s*years?)?";
    private const string Upwards = @"(?:\+|plus\b|(?:and|&|or)?\s*(?:up(?!\s+to)|over|older|above)\b)";
    private const string NotAWarranty = @"(?![\w\s]{0,12}(?:warranty|guarantee|experience|ago|later|garantii))";

    private static readonly WordList AgeWords = new("age-words");
    private static readonly WordList Children = new("for-children");
    private static readonly WordList Books = new("book-category");

    public bool Includes(int age) => age >= Min && age <= (Max ?? int.MaxValue);

    public static AgeRange? StatedIn(Product product)
    {
        // A blurb gives the ages of its characters, so there only a plain recommendation counts.
        var isBook = Books.IsIn(Words.Spaced(product.Category));
        string?[] texts = [product.Name, product.Description, product.Tags, product.Category, .. product.Translations.Select(text => text.Description)];
        var ranges = texts.OfType<string>().SelectMany(text => StatedIn(text, isBook)).Concat(AtEnds(product, isBook)).ToList();
        if (ranges.Count == 0)
        {
            return null;
        }

        // A small-parts warning can sit beside "ages 8+": the stricter one holds.
        var min = ranges.Max(range => range.Min);
        return new AgeRange(min, ranges[0].Max >= min ? ranges[0].Max : null);
    }

    private static IEnumerable<AgeRange> StatedIn(string text, bool isBook) =>
        !text.AsSpan().ContainsAnyInRange('0', '9') || (!text.Contains('+') && !AgeWords.IsIn(Words.Spaced(text)))
            ? []
            : Recommendation().Matches(text).Concat(isBook ? [] : LooseStatement().Matches(text)).Select(Read).Where(range => range.Min <= 21);

    // A toy shop ends a name or a shelf with a bare age: "Easel 3+", "Teether 4m+", "Pyjamas 5-6y", "Children's books > Stories 7–12".
    private static IEnumerable<AgeRange> AtEnds(Product product, bool isBook) => EndOfName().Matches(isBook ? "" : product.Name)
        .Concat(EndOfShelf().Matches(product.Category).Where(match => match.Groups["unit"].Success || Children.IsIn(Words.Spaced(product.Category))))
        .Select(Read).Where(range => (range.Max ?? range.Min) <= ChildSafety.AdultAge);

    private static AgeRange Read(System.Text.RegularExpressions.Match match)
    {
        int? Number(string group) => int.TryParse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture, out var number) ? number : null;
        var inMonths = match.Groups["months"].Success;
        return new AgeRange(
            (Number("min") ?? 0) / (inMonths || match.Groups["firstMonths"].Success ? 12 : 1),
            Number("max") / (inMonths ? 12 : 1));
    }

    [GeneratedRegex(
        $@"\bage(?:s|\s+range|\s+group|\s*:)[\s:]*(?:from\s+|above\s+|over\s+)?{From}(?:{FirstUnit}{To})?(?:(?:\s*\+)?{Unit})?"
        + $@"|\b(?:age[ds]?|vanus\w*)[\s:]*{From}(?:{Unit})?\s*{Upwards}(?:{Unit}|\s*(?<months>kuud))?"
        + $@"|\b(?:for|kids|children|readers)\s+(?:aged?\s+)?{From}{FirstUnit}{To}{Unit}(?=\s*olds?\b|(?<=(?:kids|children|readers)\s[^.]*))"
        + $@"|\b(?:kids|children|readers)\s+aged?\s+{From}(?:{To})?"
        + $@"|\b{From}(?:{Unit})(?:\s+old)?\s*{Upwards}{NotAWarranty}"
        + $@"|(?<![\w+]){From}\s*\+\s*(?:{Unit}{NotAWarranty}|(?<months>kuud)|aasta\w*)"
        + @"|\b(?:pegi|usk|fsk|bbfc|cert|certificate)[\s:]*(?<min>3|6|7|12|15|16|18)(?!\d)"
        + @"|(?:^|[(\s])(?<min>18)\+(?![\s-]*\w)"
        + $@"|\balates\s+{From}\.?\s*(?:(?<months>(?:elu)?kuust)|(?:elu)?aastast)"
        + $@"|{From}{To}[\s.-]*(?:(?<months>kuu(?:stele|sele))|aastas(?:tele|ele))"
        + $@"|\bvanus\w*[\s:]*{From}{FirstUnit}{To}(?:\s*(?<months>kuud))?"
        + $@"|\b(?:mitte|ei\s+sobi)[\w\s]{{0,20}}\balla\s+{From}[\s.-]*(?:(?<months>kuu)|aasta)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Recommendation();

    [GeneratedRegex(
        $@"\bnot\s[\w\s]{{0,40}}\bunder\s+(?:the\s+age\s+of\s+{From}|{From}{Unit})"
        + $@"|\b(?:from|over|above)\s+(?:the\s+)?age\s+(?:of\s+)?{From}(?:{Unit})?"
        + $@"|\b(?:suitable|recommended)\s+from\s+{From}{Unit}"
        + $@"|\bage\s+{From}{FirstUnit}{To}(?:{Unit})?"
        + $@"|(?:^|[(,]\s*){From}{FirstUnit}{To}{Unit}\s*(?:$|[),])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex LooseStatement();

    [GeneratedRegex(
        $@"(?<!\b(?:iphone|ios|android|windows|galaxy|note|size|uk|eu|us)\s*)[\s(]{From}"
        + $@"(?:(?:(?<months>m)|y)?\+|(?<firstMonths>m)?{To}(?:(?<months>m)(?<=\b(?:0|3|6|9|12|18)-\d+m)|\s?y(?:rs?)?))\)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex EndOfName();

    [GeneratedRegex(
        $@"(?<!sizes?\s*){From}{FirstUnit}{To}(?<unit>{Unit})?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex EndOfShelf();
}
