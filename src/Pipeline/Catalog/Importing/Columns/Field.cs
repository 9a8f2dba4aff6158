using System.Text.Json;
using GiftChat.Pipeline.Catalog.Importing.Values;

namespace GiftChat.Pipeline.Catalog.Importing.Columns;

/// <summary>What a column can mean. A column that means none of these, such as a cost, is never read.</summary>
internal enum Field
{
    Id,
    Name,
    Price,
    SalePrice,
    Category,
    Brand,
    Description,
    Image,
    Url,
    Stock,
    Popularity,
    Tags,
    Age,
    MaxAge,
    Adult,
    Subcategory,
    Summary,
    Currency,
    SaleStart,
    SaleEnd,
    SalePeriod,
    OnSale,
    Published,
    Hidden,
    SoldOut,
    Backorder,
    StockTracker,
    Sku,
    Handle,
    Parent,
    Type,
    AttributeName,
    AttributeValue,
    NameEt,
    DescriptionEt,
    CategoryEt,
    NameEn,
    DescriptionEn,
    CategoryEn,
}

internal static class Fields
{
    public static readonly Field[] All = Enum.GetValues<Field>();

    public static readonly (string Language, Field Name, Field Description, Field Category)[] Translated =
        [("en", Field.NameEn, Field.DescriptionEn, Field.CategoryEn), ("et", Field.NameEt, Field.DescriptionEt, Field.CategoryEt)];

    /// <summary>As the owner types it: <c>sale_price</c>.</summary>
    public static string Name(this Field field) => JsonNamingPolicy.SnakeCaseLower.ConvertName(field.ToString());

    public static Field? Named(string name) => Words.Key(name) switch
    {
        "imageurl" => Field.Image,
        var key => All.Where(field => field.ToString().Equals(key, StringComparison.OrdinalIgnoreCase)).Cast<Field?>().FirstOrDefault(),
    };

    /// <summary>The field that holds this one's text in a language, where it has one.</summary>
    public static Field? In(this Field field, string language) =>
        Enum.TryParse<Field>($"{field}{language}", ignoreCase: true, out var translated) ? translated : null;
}
