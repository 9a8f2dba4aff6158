using System.Text.RegularExpressions;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Text;

namespace GiftChat.Pipeline.Search.Retrieval;

/// <summary>Finds where a listing shows that it answers a topic, in the listing's own spelling.</summary>
internal sealed partial class EvidenceFinder
{
    // From the most telling to the least. Goods and stray words count only in a name or a category.
    private readonly Sign[][] tiers;
    private readonly HashSet<string> wider;

    public EvidenceFinder(Sought sought)
    {
        Sign[] Signs(IEnumerable<Phrase> phrases) => [.. phrases.Select(phrase => new Sign(
            phrase.Language == "et" ? null : phrase.Stems, [.. phrase.Parts.Select(word => sought.Query.FormsOf(phrase, word, asHead: false))]))];

        wider = [.. sought.Wider.Select(name => name.Key)];
        lock (sought)
        {
            tiers =
            [
                Signs(sought.Own.Concat(sought.Synonyms)),
                Signs(sought.Kinds.Concat(sought.Goods)),
                Signs(sought.Compounds.SelectMany(words => words.Reverse().SelectMany(Sought.WithNarrower))),
            ];
        }
    }

    /// <summary>Prefers the text that the shopper reads, and falls back on the shop's other languages.</summary>
    public Evidence? In(Product product, string language) => product.Translations.Count == 0
        ? In(product)
        : In(product.In(language)) ?? In(product)
            ?? product.Translations.Select(text => In(product.In(text.Language))).FirstOrDefault(found => found is not null);

    private Evidence? In(Product product) =>
        Find(product) is { } found ? found with { AreWider = found.AreWider || wider.Contains(Words.Key(Words.Of(found.Words))) } : null;

    private Evidence? Find(Product product)
    {
        var name = new Passage(ListingField.Name, product.Name);
        var category = new Passage(ListingField.Category, Shelves.Telling(product.Category));
        return name.Find(tiers[0]) ?? category.Find(tiers[0]) ?? new Passage(ListingField.Brand, product.Brand).Find(tiers[0])
            ?? (name.Find(tiers[1]) is { } goods ? goods with { AreGoods = true } : null)
            ?? (category.Find(tiers[1]) is { } shelf ? shelf with { AreWider = Words.Of(shelf.Words) is [.., var last] && !Heads.IsThing(last) } : null)
            ?? new Passage(ListingField.Tags, product.Tags).Find(tiers[0])
            ?? new Passage(ListingField.Description, product.Description).Find(tiers[0])
            ?? name.Find(tiers[2]) ?? category.Find(tiers[2]) ?? new Passage(ListingField.Category, product.Category).Find(tiers[0]);
    }

    [GeneratedRegex(@"[\p{L}\p{N}][\p{L}\p{N}\p{M}]*(?:['’]\p{L}+)?")]
    private static partial Regex Word();

    /// <summary>A phrase as English stems, and as the catalogue's Estonian forms of each word.</summary>
    private sealed record Sign(string[]? Stems, List<string>[] Forms);

    private sealed class Passage
    {
        private readonly ListingField field;
        private readonly string text;
        private readonly List<(Range Place, string Word, string Stem)> words = [];

        public Passage(ListingField field, string text)
        {
            (this.field, this.text) = (field, text);
            foreach (var match in Word().EnumerateMatches(text))
            {
                var word = Words.Spaced(text.AsSpan(match.Index, match.Length)).Trim();
                words.Add((match.Index..(match.Index + match.Length), word, Words.Stem(word)));
            }
        }

        public Evidence? Find(Sign[] signs)
        {
            foreach (var sign in signs)
            {
                for (var at = 0; at + sign.Forms.Length <= words.Count; at++)
                {
                    if (IsAt(sign, at))
                    {
                        return new Evidence(field, text[words[at].Place.Start..words[at + sign.Forms.Length - 1].Place.End]);
                    }
                }
            }

            return null;
        }

        private bool IsAt(Sign sign, int start)
        {
            for (var at = 0; at < sign.Forms.Length; at++)
            {
                if (words[start + at].Stem != sign.Stems?[at] && !sign.Forms[at].Contains(words[start + at].Word))
                {
                    return false;
                }
            }

            return true;
        }
    }
}
