using System.Globalization;
using CsvHelper;

namespace GiftChat.Pipeline.Catalog;

/// <summary>Gives a starting server its catalogue: the file it was told to serve or, in an empty store, the sample shop.</summary>
internal sealed class CatalogSetup(CatalogStore catalogs)
{
    public async Task EnsureAsync(string? catalogFile)
    {
        if (catalogFile is not null)
        {
            await catalogs.ReplaceAsync(Read(File.OpenRead(catalogFile)), "EUR");
        }
        else if (await catalogs.LiveAsync() is null)
        {
            await catalogs.ReplaceAsync(Read(EmbeddedFiles.Open("samples/shop.csv")), "EUR", isSample: true);
        }
    }

    private static IEnumerable<Product> Read(Stream file)
    {
        using var csv = new CsvReader(new StreamReader(file), CultureInfo.InvariantCulture);
        csv.Read();
        csv.ReadHeader();
        string? Cell(string column) => csv.TryGetField<string>(column, out var text) && text != "" ? text : null;
        while (csv.Read())
        {
            yield return new Product(Cell("id")!, Cell("name")!, decimal.Parse(Cell("price")!, CultureInfo.InvariantCulture))
            {
                Category = Cell("category") ?? "",
                Brand = Cell("brand") ?? "",
                Description = Cell("description") ?? "",
                ImageUrl = Cell("image"),
                Url = Cell("url"),
                InStock = Cell("stock") != "0",
                Popularity = double.Parse(Cell("popularity") ?? "0", CultureInfo.InvariantCulture),
                Translations = Cell("name_et") is { } name ? [new("et", name, Cell("description_et"), Cell("category_et"))] : [],
            };
        }
    }
}
