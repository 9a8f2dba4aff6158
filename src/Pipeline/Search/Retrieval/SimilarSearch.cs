using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Search.Keywords;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Meaning;
using GiftChat.Pipeline.Search.Text;

namespace GiftChat.Pipeline.Search.Retrieval;

/// <summary>Finds products like another: of its sort, on its shelf, sharing the rarer words of its name, or near it in meaning.</summary>
internal static class SimilarSearch
{
    private const float Alike = 0.3f, VeryAlike = 0.6f;
    private const int MostWords = 12;

    public static Hit[] To(SearchIndex index, int modelRow, Nearness? nearness)
    {
        var model = index.Traits[modelRow];
        var query = new KeywordQuery(index.Keywords);
        var words = Words.Of(Variants.FamilyOf(index.Products[modelRow].Name)).Take(MostWords);
        var shared = Coverage.Of(index, words.Select(word => KeywordQuery.In(Columns.Name, query.Mention(new Phrase(word)))));
        var hits = new List<Hit>();
        foreach (var (row, traits) in index.Traits.Index())
        {
            var likeness = (traits.Kind == model.Kind ? 0.3f : 0)
                + (model.Shelf != 0 && traits.Shelf == model.Shelf ? 0.3f : 0) + (0.5f * shared.GetValueOrDefault(row))
                + (0.6f * Math.Max(0, (nearness?.Of(row) ?? 0) - 0.15f));
            if (likeness >= Alike && traits.Family != model.Family
                && traits.Twin != model.Twin && (!traits.Is(Marks.NotAGift) || model.Is(Marks.NotAGift)))
            {
                hits.Add(new Hit(row, 0.2f + (0.6f * likeness), likeness >= VeryAlike ? Fit.Good : Fit.Related));
            }
        }

        return [.. hits];
    }
}
