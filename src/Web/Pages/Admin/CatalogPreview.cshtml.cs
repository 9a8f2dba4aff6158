using GiftChat.Pipeline;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Catalog.Importing;
using GiftChat.Pipeline.Catalog.Importing.Columns;
using GiftChat.Web.Admin;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace GiftChat.Web.Pages.Admin;

/// <summary>One field's row in the table of columns.</summary>
/// <param name="Chosen">The owner's FIELD=COLUMN pair, when the field is not left to us.</param>
internal sealed record FieldChoice(Field Field, CatalogFile File, string? Chosen);

[BindProperties(SupportsGet = true)]
internal sealed class CatalogPreviewModel(Uploads uploads, CatalogImporter importer, Shop shop) : PageModel
{
    private const int ProductsShown = 6;

    private readonly List<Product> products = [];
    private CatalogReading? reading;
    private string? problem;

    public Guid Upload { get; set; }

    public string? Name { get; set; }

    public string?[] Map { get; set; } = [];

    public string? Currency { get; set; }

    public string? DecimalMark { get; set; }

    public string? Encoding { get; set; }

    public bool Append { get; set; }

    internal CatalogReading? Reading => reading;

    internal string? Problem => problem;

    internal IReadOnlyList<Product> Products => products;

    internal bool LacksLinks => products.TrueForAll(product => product.Url is null) && shop.Settings.Address is null;

    /// <summary>The fields that most files have, or the rest.</summary>
    internal IEnumerable<FieldChoice> Choices(bool common) => Fields.All.Where(field => field <= Field.Popularity == common)
        .Select(field => new FieldChoice(
            field, reading!.Files[0], Map.LastOrDefault(pair => pair?.StartsWith(field.Name() + "=", StringComparison.Ordinal) == true)));

    public Task<IActionResult> OnGetAsync() => TryAsync(read =>
    {
        // Read to the end, so that the counts and any refusal are those of the import itself.
        products.AddRange(read.Products().Where(product => product.InStock).Where((_, index) => index < ProductsShown));
        return Task.FromResult<IActionResult>(Page());
    });

    public Task<IActionResult> OnPostAsync() => OnGetAsync();

    public Task<IActionResult> OnPostImportAsync() => TryAsync(async read =>
    {
        await importer.ImportAsync(read);
        uploads.Delete(Upload);
        return RedirectToPage("CatalogProgress");
    });

    public IActionResult OnPostCancel()
    {
        uploads.Delete(Upload);
        return RedirectToPage("Catalog");
    }

    private async Task<IActionResult> TryAsync(Func<CatalogReading, Task<IActionResult>> use)
    {
        try
        {
            var options = ImportOptions.Parse(Currency, Map.OfType<string>().Where(pair => pair != ""), DecimalMark, Encoding) with { Append = Append };
            reading = await importer.ReadAsync([ImportSource.At(uploads.PathOf(Upload), Name ?? "The file")], options);
            return await use(reading);
        }
        catch (ClearException error)
        {
            Response.StatusCode = StatusCodes.Status422UnprocessableEntity;
            problem = ImportWording.WithoutFlags(error.Message, "Settle it under “How the file is read”.");
            return uploads.Has(Upload) ? Page() : RedirectToPage("Catalog", new { gone = true });
        }
    }
}
