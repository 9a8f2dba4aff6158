using GiftChat.Pipeline.Conversations;
using GiftChat.Web.Rendering;
using GiftChat.Web.Visitors;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace GiftChat.Web.Pages.Saved;

internal sealed class SharePage(Shortlist shortlist) : PageModel
{
    public List<SavedProduct> Products { get; private set; } = [];

    public async Task OnGetAsync() => Products = await shortlist.ListAsync(HttpContext.Visitor().Id);

    public async Task<IActionResult> OnPostAsync()
    {
        await shortlist.ShareAsync(HttpContext.Visitor().Id);
        return Redirect(HttpContext.Link("/shortlist?done=shared"));
    }
}
