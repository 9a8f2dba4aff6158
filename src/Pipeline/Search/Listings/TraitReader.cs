using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search.Text;

namespace GiftChat.Pipeline.Search.Listings;

/// <summary>Works out the traits of one catalogue's products. Its group numbers run from 1 to at most the number of products.</summary>
internal sealed class TraitReader(IReadOnlyList<Product> products)
{
    private const float UnknownPopularity = 0.45f;

    private readonly double bestSeller = products.Max(product => (double?)product.Popularity) ?? 0;
    private readonly Dictionary<string, int> twins = [], families = [], kinds = [], shelves = [], departments = [];

    public Traits Read(Product product, List<string> heads)
    {
        var stated = AgeRange.StatedIn(product);
        var ages = ChildSafety.AgesFor(product, stated);
        var marks = Labels.Of(product, stated, heads);
        var name = Words.Spaced(product.Name);
        var department = Shelves.Of(product.Category).FirstOrDefault() ?? "";
        var isBook = marks.HasFlag(Marks.Book);
        var kind = (isBook ? null : heads.Find(Heads.IsThing)) ?? (product.Category != "" ? product.Category : heads.LastOrDefault() ?? name);
        return new Traits
        {
            Price = (double)product.Price,
            LogPrice = MathF.Log(Math.Max((float)product.Price, 0.01f)),
            Popularity = product.Popularity > 0 ? (float)(Math.Log(1 + product.Popularity) / Math.Log(1 + bestSeller)) : UnknownPopularity,
            Twin = NumberOf(twins, name.Length > 1 ? name : product.Name),
            Family = NumberOf(families, $"{(isBook ? name : Variants.FamilyOf(product.Name))}|{product.Brand}"),
            Kind = NumberOf(kinds, Words.Stem(kind)),
            Shelf = department == "" ? 0 : NumberOf(shelves, product.Category),
            Department = department == "" ? 0 : NumberOf(departments, department),
            Marks = marks,
            Sort = isBook || marks.HasFlag(Marks.ForPets) ? Sorts.None : Sorts.Of(product.Name, heads, product.Category),
            MinAge = (byte)ages.Min,
            MaxAge = (byte)(ages.Max ?? Traits.NoMaxAge),
            NameLength = (byte)Math.Clamp(name.AsSpan().Count(' ') - 1, 1, byte.MaxValue),
        };
    }

    private static int NumberOf(Dictionary<string, int> groups, string key) => groups.TryAdd(key, groups.Count + 1) ? groups.Count : groups[key];
}
