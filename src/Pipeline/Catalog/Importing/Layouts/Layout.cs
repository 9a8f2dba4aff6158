using GiftChat.Pipeline.Catalog.Importing.Columns;
using GiftChat.Pipeline.Catalog.Importing.Files;
using GiftChat.Pipeline.Catalog.Importing.Values;

namespace GiftChat.Pipeline.Catalog.Importing.Layouts;

/// <summary>A product, or why a row gives none.</summary>
internal sealed record Listing(int Row, Product? Product, LeftOut? Refusal = null);

/// <summary>How one kind of export spreads its products over rows.</summary>
internal abstract class Layout(Table table, ColumnMap columns)
{
    public abstract string Name { get; }

    public ColumnMap Columns => columns;

    protected Table Table => table;

    protected virtual bool SaleMustBeLower => false;

    public static Layout Recognise(Table table, IReadOnlyList<Row> sample, ImportOptions options)
    {
        var columns = Column.From(table.Columns);
        return ShopifyLayout.Recognise(table, columns, options)
            ?? WooLayout.Recognise(table, columns, sample, options)
            ?? new TableLayout(table, columns, options);
    }

    /// <summary>Variants may stand anywhere in a file, so a first pass notes each product's best offer, and a second makes the products.</summary>
    public abstract IEnumerable<Listing> Listings(Pricing pricing);

    protected virtual bool IsInStock(Row row)
    {
        var states = columns.Cells(row, Field.Stock).Select(Flags.ReadStock).ToList();
        return !Says(row, Field.SoldOut) && (!states.Contains(Stock.SoldOut) || states.Contains(Stock.Orderable) || Says(row, Field.Backorder));
    }

    protected virtual bool IsPublished(Row row) => !columns.Cells(row, Field.Published).Any(Flags.SaysUnpublished) && !Says(row, Field.Hidden);

    protected bool Says(Row row, Field flag) => columns.Cells(row, flag).Any(cell => Flags.Read(cell) == true);

    protected Offer OfferIn(Row row, Pricing pricing) => row.Damage is { } damage
        ? new(0, false, new(damage, IsFault: true))
        : pricing.OfferIn(row, IsInStock(row), SaleMustBeLower);

    /// <summary>The product that a row describes, at an offer that may come from another row.</summary>
    protected Listing List(Row row, Offer? offer, Func<Product, Product> finish)
    {
        var name = CleanText.Line(columns.Cell(row, Field.Name).Split(Table.ListSeparator)[0]);
        var refusal = row.Damage is { } damage ? new LeftOut(damage, IsFault: true)
            : IsTotal(row) ? new("a total")
            : !IsPublished(row) ? LeftOut.Unpublished
            : name == "" ? LeftOut.NoName
            : offer is null ? LeftOut.NoPrice : offer.Refusal;
        return refusal is not null ? new(row.Number, null, refusal) : new(row.Number, finish(Describe(row, name, offer!)));
    }

    protected string? ImageIn(Row row) => columns.Cells(row, Field.Image).Select(Links.First).FirstOrDefault(link => link is not null);

    /// <summary>A cell that lists several values, perhaps as a program prints a list: <c>['Toys', 'Kites']</c>.</summary>
    protected virtual IEnumerable<string> Split(string cell) => cell is ['[', '"' or '\'', .. var list, '"' or '\'', ']']
        ? list.Split(["', '", "','", "\", \"", "\",\"", "', \"", "\", '"], StringSplitOptions.None)
        : cell.Split(Table.ListSeparator);

    protected virtual string Prose(string cell) => CleanText.Paragraphs(cell);

    /// <summary>"Total" first, and only numbers after it.</summary>
    private bool IsTotal(Row row) => Array.Find(row.Cells, cell => !string.IsNullOrWhiteSpace(cell)) is { Length: < 16 } first
        && Words.Totals.Contains(Words.Key(first))
        && row.Cells.Count(cell => cell.Any(char.IsLetter) && Amount.Parse(cell) is null) == 1
        && (columns.Cell(row, Field.Name) == "" || columns.Cell(row, Field.Name) == first.Trim());

    private Product Describe(Row row, string name, Offer offer)
    {
        var categories = columns.Cells(row, Field.Category).Select(CategoriesIn).FirstOrDefault(paths => paths.Count > 0) ?? [];
        var category = categories.MaxBy(Categories.Depth) ?? "";
        var subcategory = Categories.Path(columns.Cell(row, Field.Subcategory));
        var summary = Prose(columns.Cell(row, Field.Summary));
        var description = columns.Cells(row, Field.Description).Select(Prose).FirstOrDefault(text => text != "", "");
        var url = columns.Cells(row, Field.Url).Select(Links.First).FirstOrDefault(link => link is not null);
        return new Product(CleanText.Line(columns.Cell(row, Field.Id)), name, offer.Price)
        {
            Category = string.Join(" > ", new[] { category, subcategory }.Where(path => path != "").Distinct()),
            Brand = string.Join(", ", Split(columns.Cell(row, Field.Brand)).Select(CleanText.Line)),
            Description = description.Contains(summary, StringComparison.Ordinal) ? description : $"{summary}\n{description}".TrimEnd(),
            Tags = string.Join(", ", Tags(row).Concat(categories.Where(path => !category.Contains(path, StringComparison.Ordinal)))
                .Where(tag => tag != "").Distinct()),
            ImageUrl = ImageIn(row) ?? offer.ImageUrl,
            Url = url,
            ShopPath = url is null ? Links.Path(columns.Cell(row, Field.Url)) ?? "" : null,
            InStock = offer.InStock,
            Popularity = Amount.Parse(columns.Cell(row, Field.Popularity)) is { } sold ? (double)sold.Value : 0,
            Translations = [.. Fields.Translated.Select(texts => Translate(row, texts)).OfType<Translation>()],
        };
    }

    private List<string> CategoriesIn(string cell) => [.. Split(cell).Select(Categories.Path).Where(path => path != "")];

    private IEnumerable<string> Tags(Row row) =>
    [
        Says(row, Field.Adult) ? Ages.Tag("18") : Ages.Tag(CleanText.Line(columns.Cell(row, Field.Age)), columns.Cell(row, Field.MaxAge)),
        .. columns.Cells(row, Field.Tags).SelectMany(Split).SelectMany(tags => tags.Split(',')).Take(100).Select(CleanText.Line),
    ];

    private Translation? Translate(Row row, (string Language, Field Name, Field Description, Field Category) texts)
    {
        var translation = new Translation(
            texts.Language, Text(texts.Name, CleanText.Line), Text(texts.Description, Prose), Text(texts.Category, Categories.Path));
        return (translation.Name ?? translation.Description ?? translation.Category) is null ? null : translation;

        string? Text(Field field, Func<string, string> clean) => columns.Has(field) && clean(columns.Cell(row, field)) is { Length: > 0 } text ? text : null;
    }
}
