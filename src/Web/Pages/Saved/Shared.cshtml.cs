using GiftChat.Pipeline.Conversations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace GiftChat.Web.Pages.Saved;

internal sealed class SharedPage(Shortlist shortlist) : PageModel
{
    public List<SavedProduct> Products { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync(string token)
    {
        if (await shortlist.SharedAsync(token) is not { } products)
        {
            return NotFound();
        }

        Products = products;
        Response.Headers["X-Robots-Tag"] = "noindex";
        return Page();
    }
}
