using System.Collections.Concurrent;
using GiftChat.Pipeline.Search.Text;

namespace GiftChat.Pipeline.Search.Listings;

/// <summary>Finds the words that say what a product is: "holder" and not "candle" in "Candle holder with hearts".</summary>
internal static class Heads
{
    private static readonly char[] ClauseEnds = [',', '(', ')', '+', '&', '/', ':', '|', '–', '—'];
    private static readonly HashSet<string> Prepositions = WordList.Set("preposition");
    private static readonly HashSet<string> IdiomStarts = WordList.Set("idiom-start");
    private static readonly HashSet<string> Joiners = WordList.Set("joiner");
    private static readonly HashSet<string> Qualifiers = [.. WordList.Set("qualifier").Select(Words.Stem)];
    private static readonly HashSet<string> Motifs = [.. WordList.Set("motif").Select(Words.Stem)];
    private static readonly HashSet<string> Goods = [.. Thesaurus.Themes.Phrases.Select(phrase => phrase.Key)];
    private static readonly HashSet<string> Things = [.. WordList.Set("thing").Select(Words.Stem), .. Thesaurus.Kinds.Phrases.Select(kind => kind.Key)];
    private static readonly ConcurrentDictionary<string, HashSet<string>> KindsByName = [];

    public static bool IsThing(string word) => IsPlainThing(Words.Stem(word));

    public static bool IsGoods(string word) => Goods.Contains(Words.Stem(word));

    public static bool IsMotif(string word) => Motifs.Contains(Words.Stem(word));

    public static bool IsKindOf(string narrow, string broad) => Thesaurus.Kinds[broad].Any() && KindsByName
        .GetOrAdd(broad, _ => [.. Thesaurus.Kinds[broad].SelectMany(kind => kind.Names.Concat(Thesaurus.Kinds.Below(kind))).Select(phrase => phrase.Key)])
        .Contains(narrow);

    public static List<string> OfName(string name)
    {
        var heads = new List<string>();
        foreach (var clause in Clauses(name))
        {
            // Only a list of things goes on naming: "mug and coaster", but not "bag Lola and her toys".
            var isNamed = heads.Exists(IsThing);
            if (isNamed && !IsThing(heads[^1]))
            {
                break;
            }

            var stems = clause.ConvertAll(Words.Stem);

            // In "Almond & shea lotion" the first word was only a scent.
            if (heads is [var first] && IsMotif(first) && stems is [_, .., var last] && IsPlainThing(last) && !clause[0].Any(char.IsDigit))
            {
                heads.Clear();
            }

            heads.AddRange(clause.Where((_, at) => !(isNamed && Motifs.Contains(stems[at])) && !Describes(stems, at)));
        }

        return heads;
    }

    public static IEnumerable<string> LastWordOf(string name) => Clauses(name).Take(1)
        .SelectMany(clause => clause.Where(word => word.Length > 1 && !word.Any(char.IsDigit) && !Variants.IsVariantWord(word)).TakeLast(1));

    /// <param name="nameTells">When the name says what the thing is, a shelf of several things ("Notebooks and pens") adds nothing.</param>
    public static IEnumerable<string> OfCategory(string category, bool nameTells) => Shelves.Of(Shelves.Telling(category))
        .Select(Shelves.Alternatives)
        .Where(alternatives => alternatives.Length == 1 || !nameTells)
        .SelectMany(alternatives => alternatives.SelectMany(Clauses))
        .Select(clause => clause[^1]);

    private static bool IsPlainThing(string stem) => Things.Contains(stem) && !Motifs.Contains(stem) && !Qualifiers.Contains(stem);

    private static bool Describes(List<string> stems, int at)
    {
        if (Motifs.Contains(stems[at]) && stems.Take(at).Any(IsPlainThing) && !IsOneName(stems[at - 1], stems[at]))
        {
            return true;
        }

        // In a long title the thing is followed by its virtues: "Massage gun deep tissue".
        var reach = at > 0 && Things.Contains($"{stems[at - 1]} {stems[at]}") && !Qualifiers.Contains(stems[at]) ? 1
            : IsPlainThing(stems[at]) ? 2 : stems.Count;
        for (var later = at + 1; later < stems.Count && later <= at + reach; later++)
        {
            var (word, other) = (stems[at], stems[later]);
            var takesOver = IsPlainThing(other) || Things.Contains($"{stems[later - 1]} {other}")
                || (later == at + 1 && (Qualifiers.Contains(other) || (Motifs.Contains(other) && IsOneName(word, other))));
            if (takesOver && !IsKindOf(word, other))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsOneName(string first, string second) => $"{first} {second}" is var name && (Things.Contains(name) || Goods.Contains(name));

    private static IEnumerable<List<string>> Clauses(string text)
    {
        foreach (var part in text.Replace(" - ", ",", StringComparison.Ordinal).Split(ClauseEnds))
        {
            var clause = new List<string>();
            foreach (var word in Words.Of(part).Append(""))
            {
                var endsName = Prepositions.Contains(word) && clause.Count > 0 && !IsIdiom(clause[^1], word);
                if (!endsName && word != "" && !Joiners.Contains(word))
                {
                    clause.Add(word);
                    continue;
                }

                if (clause.Count > 0)
                {
                    yield return clause;
                    clause = [];
                }

                if (endsName)
                {
                    yield break;
                }
            }
        }
    }

    // "4 in 1 tricycle", "ride on car" and "paint by numbers kit" have not yet named the thing.
    private static bool IsIdiom(string before, string preposition) =>
        preposition is "in" or "on" or "by" && (char.IsDigit(before[0]) || IdiomStarts.Contains(before));
}
