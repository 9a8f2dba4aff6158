using GiftChat.Pipeline.Conversations;
using GiftChat.Web.Rendering;
using GiftChat.Web.Visitors;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace GiftChat.Web.Pages.Saved;

internal sealed class ShortlistPage(Shortlist shortlist) : PageModel
{
    public List<SavedProduct> Products { get; private set; } = [];

    public string? ShareLink { get; private set; }

    private string Visitor => HttpContext.Visitor().Id;

    public async Task OnGetAsync()
    {
        Products = await shortlist.ListAsync(Visitor);
        ShareLink = await shortlist.LinkAsync(Visitor) is { } token ? $"{Request.Scheme}://{Request.Host}{Request.PathBase}/s/{token}" : null;
    }

    public async Task<IActionResult> OnPostAsync(string? remove)
    {
        await shortlist.RemoveAsync(Visitor, remove ?? "");
        return Redirect(HttpContext.Link("/shortlist?done=removed"));
    }

    public async Task<IActionResult> OnPostRevokeAsync()
    {
        await shortlist.RevokeAsync(Visitor);
        return Redirect(HttpContext.Link("/shortlist?done=revoked"));
    }
}
