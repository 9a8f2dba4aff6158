using GiftChat.Pipeline.Catalog;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace GiftChat.Web.Pages.Admin;

[RequestSizeLimit(Uploads.MostBytes)]
[RequestFormLimits(MultipartBodyLengthLimit = Uploads.MostBytes)]
internal sealed class CatalogModel(Uploads uploads) : PageModel
{
    public string? Problem { get; private set; }

    public void OnGet(bool gone) =>
        Problem = gone ? "That upload has been imported already, or has expired. Check the catalogue, and upload it again if need be." : null;

    public async Task<IActionResult> OnPostAsync(IFormFile? file)
    {
        if (file is not { Length: > 0 })
        {
            (Response.StatusCode, Problem) = (StatusCodes.Status400BadRequest, file is null ? "Choose a file to upload." : "That file is empty.");
            return Page();
        }

        await using var content = file.OpenReadStream();
        var upload = await uploads.SaveAsync(content, HttpContext.RequestAborted);
        return RedirectToPage("CatalogPreview", new { upload, name = Pipeline.Conversations.PlainText.Shorten(file.FileName, 100) });
    }
}
