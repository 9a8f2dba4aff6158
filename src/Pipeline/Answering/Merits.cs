using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Picking;
using GiftChat.Pipeline.Search.Text;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering;

/// <summary>What can be said for a product without quoting it, the most telling first.</summary>
internal sealed class Merits(Match match, Product product, Traits traits, Brief brief, SearchIndex index, Wording say)
{
    private const int Teenage = 13;

    private bool IsForChild => Audience.AgeOf(brief) < ChildSafety.AdultAge;

    /// <param name="said">What the neighbouring cards say comes last, and that a thing is cheap is said once at most.</param>
    public List<Claim> All(IReadOnlySet<string> said)
    {
        Claim?[] merits = [Age(), Occasion(), Range(isEarly: true), Use(), Popular(), Children(), Range(isEarly: false), Maker(), Price()];
        Claim[] cheap = product.Price < (decimal)index.TypicalPrice && !said.Contains("small") ? [Say("small", null)] : [];
        return [.. merits.OfType<Claim>().OrderBy(merit => said.Contains(merit.Key)), .. cheap];
    }

    private Claim? Age() => IsForChild && AgeRange.StatedIn(match.Product) is { } ages ? Say("age", null, ("ages", ages.Describe(say.Phrases))) : null;

    private Claim? Occasion() => match.SuitsOccasion && say.Phrases.Find($"occasion-for.{brief.Occasion}") is { } occasion
        ? Say("occasion", null, ("occasion", occasion))
        : null;

    private Claim? Use() => traits.Sort == Sorts.None ? null : Say($"use.{Sorts.NameOf(traits.Sort)}", ReadableName.Of(product));

    private Claim? Popular() => Popularity.ChartOf(product, index) is { } chart ? Say("popular", null, ("count", chart)) : null;

    private Claim? Children() => Audience.AgeOf(brief) < Teenage && traits.Is(Marks.ForChildren) ? Say("for-children", null) : null;

    // The category comes early when the name does not show what the thing is, or how it answers an interest.
    private Claim? Range(bool isEarly)
    {
        var isMatched = match.Evidence?.Field == ListingField.Category && brief.Interests.Count > 0;
        var path = Listing.Categories(product);
        if (isEarly != (isMatched || traits.Is(Marks.ModelName)) || path.Length < (traits.Is(Marks.Book) ? 2 : 1))
        {
            return null;
        }

        var category = (isMatched ? CategoryWith(match.Evidence!.Words) : null) ?? path[^1];
        var isNews = isMatched || !Words.Of(category).Select(Words.Stem).All(Words.Of(product.Name).Select(Words.Stem).Contains);
        return isNews ? Say("range", product.Category, ("category", Short(category))) with { Key = $"range {category}" } : null;
    }

    // Steps of a category path line up across languages, so a match in one language names the step in the other.
    private string? CategoryWith(string words)
    {
        var shown = Listing.Categories(product);
        return new[] { shown, Listing.Categories(match.Product) }
            .Where(path => path.Length == shown.Length)
            .Select(path => Array.FindLastIndex(path, step => step.Contains(words, StringComparison.OrdinalIgnoreCase)))
            .Where(at => at >= 0).Select(at => shown[at]).FirstOrDefault();
    }

    private Claim? Maker() => product.Brand == "" || product.Brand.Equals(brief.Author, StringComparison.OrdinalIgnoreCase)
        ? null
        : Say("maker", product.Brand, ("brand", Short(product.Brand)));

    private Claim? Price() => brief.Budget switch
    {
        { Min: null, Max: { } max } when 2 * product.Price <= max => Say("budget.half", null),
        { } budget when budget.Allows(product.Price) => Say("budget", null),
        _ => null,
    };

    private static string Short(string name) => PlainText.Shorten(name, Reasons.NameLength);

    private Claim Say(string key, string? evidence, params (string Name, object Value)[] values) => new(key, say[$"reason.{key}", values], evidence);
}
