using System.Text.RegularExpressions;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search.Text;

namespace GiftChat.Pipeline.Answering;

/// <summary>Finds the few words of a description that are worth putting on a card.</summary>
internal sealed partial class Highlights(Product product, bool isBook)
{
    private const int MostSentences = 6, FewestWords = 3, SpecWords = 6, Shortest = 23, ShortestClause = 28;

    private static readonly WordList SmallPrint = new("small-print");

    private static readonly HashSet<string> Fillers = WordList.Set("filler");

    // What the card shows anyway, of which a feed often makes its whole description.
    private readonly string[] known = Words.Of($"{product.Name} {product.Category} {product.Brand}");

    // The later sentences of a blurb make no sense without the first.
    private List<string> Telling => field ??= [.. Listing.Sentences(product).Take(MostSentences).Where(Tells).Take(isBook ? 1 : MostSentences)];

    /// <summary>The opening sentence or its first clause (never half of a blurb's), or else a later sentence that stands alone.</summary>
    public string? Within(int length) => Telling.Take(1).Select(opening => isBook && opening.Length > length ? null : Clause(opening, length))
        .Concat(Telling.Skip(1).Where(sentence => sentence.Length <= length))
        .Concat(Telling.Skip(1).Select(sentence => Clause(sentence, length)))
        .FirstOrDefault(quote => quote is not null && Tells(quote));

    /// <summary>The part of the description that has these words.</summary>
    public string? Around(string words, int length) => Listing.Sentences(product)
        .Select(sentence => Clause(sentence, length)).Append(Listing.Around(product, words, length - 1)).OfType<string>()
        .Where(quote => Listing.StartOf(words, quote) >= 0 && IsProse(quote)).Select(Tidy).FirstOrDefault();

    // Specifications that have lost their line breaks run on in capitals.
    private static bool IsProse(string text) => text.Split(' ') is var words
        && (words.Length < SpecWords || 3 * words.Count(word => word is [var first, ..] && char.IsLower(first)) > words.Length);

    private static string? Clause(string sentence, int length) => sentence.Length <= length
        ? sentence
        : Subordinate().IsMatch(sentence) ? null
        : ClauseEnd().Matches(sentence).LastOrDefault(end => end.Index >= ShortestClause && end.Index < length) is { } cut ? sentence[..cut.Index] + "…" : null;

    private static string Tidy(string excerpt) => LooseEnd().Replace(excerpt, "…");

    private bool Tells(string sentence)
    {
        var words = Words.Of(sentence);
        var fresh = words.Count(word => !known.Contains(word) && !Fillers.Contains(word) && !char.IsDigit(word[0]));
        return sentence.Length >= Shortest && fresh >= FewestWords && 3 * fresh > words.Length && IsProse(sentence)
            && !Clutter().IsMatch(sentence) && !SmallPrint.IsIn(Words.Spaced(sentence));
    }

    // A bare comma is as often inside a list.
    [GeneratedRegex(
        @"; | [-–—] |—| \(|,? (?:which|while|so that|because|with|without) "
        + @"|, (?:and|but|so|for|from|this|it|plus|\w+ing|mis|mille\w*|mida|kus|kuhu|et|aga|kuid|sest) ")]
    private static partial Regex ClauseEnd();

    [GeneratedRegex(@"(?:[,;:]| (?:a|an|the|and|or|of|to|in|on|for|with|is|ja|ning))+…$")]
    private static partial Regex LooseEnd();

    // Its first clause is not yet a thought.
    [GeneratedRegex("^(?:When|After|Before|Since|Whether|While|If|With|As|Although|Because|Kui|Kuigi) ")]
    private static partial Regex Subordinate();

    // A list of specifications, an address, a shout, a question, someone else's quotation, or the rest of an earlier thought.
    [GeneratedRegex(@"^\W|^(?:And|But|So|Or|Plus|Also|All that) |^[\w ]{1,20}:|[“”„""*?]|%.*%|www\.|://|\p{Lu}{3} \p{Lu}{3}")]
    private static partial Regex Clutter();
}
