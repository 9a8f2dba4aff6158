using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering;

internal static class Cards
{
    private const int DescriptionLength = 400;

    /// <summary>The cards of one answer, each of which says what the earlier ones have not.</summary>
    public static List<Card> Of(IEnumerable<Match> picks, Brief brief, SearchIndex index)
    {
        HashSet<string> said = [];
        return [.. picks.Select((match, position) => For(match, brief, index, position, said))];
    }

    /// <param name="position">The card's place among its neighbours, whose reasons are worded differently.</param>
    public static Card For(Match match, Brief brief, SearchIndex index, int position = 0) => For(match, brief, index, position, said: []);

    private static Card For(Match match, Brief brief, SearchIndex index, int position, HashSet<string> said)
    {
        var product = Listing.WithoutBoilerplate(match.Product.In(brief.Language), index);
        var reason = new Reasons(match, product, brief, index, new Wording(Phrases.For(brief.Language), position), said).Line();
        return new Card(product.Id, ReadableName.Of(product), product.Price, index.Catalog.Currency, product.Category, reason.Text)
        {
            Brand = product.Brand == "" ? null : product.Brand,
            Description = product.Description == "" ? null : PlainText.Shorten(product.Description, DescriptionLength),
            ImageUrl = product.ImageUrl,
            Url = product.Url,
            Fit = match.Fit,
            Evidence = reason.Evidence,
        };
    }
}
