using GiftChat.Pipeline.Catalog.Importing.Values;

namespace GiftChat.Pipeline.Catalog;

/// <summary>Builds links from the shop's address for products whose file gave none. The address may be a pattern with {id}, {handle} or {name}.</summary>
internal static class ShopLinks
{
    private const string ProductsFolder = "products/";

    /// <summary>Where Shopify, and most shops that have handles, keep a product.</summary>
    public static string PathOf(string handle) => ProductsFolder + Uri.EscapeDataString(handle);

    /// <summary>Returns the address as it is kept, or says what is wrong with it.</summary>
    public static string Check(string typed)
    {
        var address = typed.Contains("://", StringComparison.Ordinal) ? typed.Trim() : "https://" + typed.Trim();
        var example = Fill(address, new Product("1", "a", 1));
        return !example.AsSpan().ContainsAny('{', '}') && Links.Web(example) is not null
            ? address
            : throw new ClearException("The shop's address must be like https://shop.example, or a pattern with {id}, {handle} or {name} in it.");
    }

    public static Product Apply(Product product, string? address) => product.ShopPath is not { } path ? product : product with
    {
        Url = address is null ? null
            : address.Contains('{') ? Links.Web(Fill(address, product))
            : path != "" && Uri.TryCreate(new Uri(address.TrimEnd('/') + "/"), path, out var page) ? Links.Web(page.AbsoluteUri)
            : null,
    };

    private static string Fill(string pattern, Product product) => pattern
        .Replace("{id}", Uri.EscapeDataString(product.Id))
        .Replace("{name}", Uri.EscapeDataString(product.Name))
        .Replace("{handle}", product.ShopPath?.StartsWith(ProductsFolder, StringComparison.Ordinal) == true
            ? product.ShopPath[ProductsFolder.Length..]
            : Uri.EscapeDataString(product.Id));
}
