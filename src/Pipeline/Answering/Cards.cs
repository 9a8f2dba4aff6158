using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering;

internal static class Cards
{
    private const int DescriptionLength = 400;

    /// <param name="position">The card's place among its neighbours, whose reasons are worded differently.</param>
    public static Card For(Match match, Brief brief, SearchIndex index, int position = 0)
    {
        var product = match.Product.In(brief.Language);
        var reason = new Reasons(match, brief, index, new Wording(Phrases.For(brief.Language), position)).Line();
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
