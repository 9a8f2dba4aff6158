using System.Globalization;
using CsvHelper;
using GiftChat.Pipeline.Search.Listings;
using GiftChat.Pipeline.Search.Meaning;

namespace GiftChat.Bench;

/// <summary>
/// Repeats a real catalogue under made-up range names and other prices, so that ten times the products means ten times the matches.
/// Embedding it would take a quarter of an hour, so each copy gets its original's vector with a little noise. Queries use the real model.
/// </summary>
internal static class SyntheticCatalog
{
    public const string IdPrefix = "synthetic-";

    private static readonly string[] Syllables = ["ba", "do", "fe", "gi", "ka", "lo", "mu", "ne", "pi", "ro", "sa", "tu", "ve", "zo", "qua", "xi"];

    public static BenchShop Make(BenchShop real, int size, string file, string dataFolder)
    {
        var random = new Random(size);
        using (var csv = new CsvWriter(new StreamWriter(file), CultureInfo.InvariantCulture))
        {
            csv.WriteRecords(Enumerable.Range(0, size).Select(number =>
            {
                var product = real.Products[number % real.Products.Count];
                return new
                {
                    id = $"{IdPrefix}{number}",
                    name = $"{RangeName(number / real.Products.Count)} {product.Name}",
                    price = Math.Max(0.1m, Math.Round(product.Price * random.Next(70, 140) / 100, 2)),
                    category = product.Category,
                    brand = product.Brand,
                    description = product.Description,
                    popularity = Math.Round(product.Popularity * random.NextDouble()),
                };
            }));
        }

        var shop = BenchShop.Read(file, dataFolder);
        CopyVectors(real, shop, random);
        return shop;
    }

    private static string RangeName(int copy) => $"Z{Syllables[copy % 16]}{Syllables[copy / 16 % 16]}{Syllables[copy / 256 % 16]}";

    private static void CopyVectors(BenchShop real, BenchShop shop, Random random)
    {
        using var source = new VectorCache(real.VectorFile);
        using var target = new VectorCache(shop.VectorFile);
        var (realText, text) = (new CatalogText(real.Products), new CatalogText(shop.Products));
        var originals = real.Products.ConvertAll(product =>
            source.Find(VectorCache.KeyOf(MiniLm.Name, CatalogEmbedding.TextOf(product, realText, readsOnlyEnglish: true))));
        target.Add(
            from product in shop.Products
            let original = originals[int.Parse(product.Id[IdPrefix.Length..], CultureInfo.InvariantCulture) % originals.Count]
            where original is not null
            let key = VectorCache.KeyOf(MiniLm.Name, CatalogEmbedding.TextOf(product, text, readsOnlyEnglish: true))
            orderby key
            select (key, Array.ConvertAll(original, value => (sbyte)Math.Clamp(value + random.Next(-8, 9), -127, 127))));
    }
}
