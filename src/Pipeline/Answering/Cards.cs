using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering;

internal static class Cards
{
    public static Card For(Match match, Brief brief, SearchIndex index)
    {
        var product = match.Product.In(brief.Language);
        return new Card(product.Id, product.Name, product.Price, index.Catalog.Currency, product.Category, product.Category)
        {
            Description = product.Description,
            ImageUrl = product.ImageUrl,
            Url = product.Url,
            Fit = match.Fit,
        };
    }
}
