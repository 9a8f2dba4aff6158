using System.Security.Cryptography;
using System.Text;

namespace GiftChat.Pipeline.Catalog.Importing;

/// <summary>Keeps ids unique within a catalogue. An id that we make comes from what a product is, never from its place in the file.</summary>
internal sealed class ProductIds
{
    private readonly Dictionary<string, long> owners = [];

    public int Count => owners.Count;

    public bool Contains(string id) => owners.ContainsKey(id);

    /// <summary>The id that the product goes by, or null when it has been seen already.</summary>
    public string? Claim(Product product)
    {
        // With the shop's own id, the name tells a repeat from another product. Without one, only the same in everything is a repeat.
        var id = product.Id == "" ? $"p-{Hash(product.Name, product.Brand, product.Url):x12}" : product.Id;
        var owner = product.Id == ""
            ? Hash(product.Category, product.Description, product.ImageUrl, FormattableString.Invariant($"{product.Price:F3}"))
            : Hash(product.Name);
        if (owners.TryAdd(id, owner))
        {
            return id;
        }

        var longer = $"{id}-{owner:x12}";
        return owners[id] != owner && owners.TryAdd(longer, owner) ? longer : null;
    }

    private static long Hash(params string?[] parts) =>
        BitConverter.ToInt64(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', parts)))) & 0xFFFF_FFFF_FFFF;
}
