using GiftChat.Pipeline.Conversations;
using GiftChat.Web.Rendering;
using GiftChat.Web.Visitors;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace GiftChat.Web.Pages.Chats;

internal sealed class ErasePage(ConversationStore store, Shortlist shortlist) : PageModel
{
    public int Chats { get; private set; }

    public int Saved { get; private set; }

    public async Task OnGetAsync() =>
        (Chats, Saved) = ((await store.ListAsync(HttpContext.Visitor().Id)).Count, (await shortlist.IdsAsync(HttpContext.Visitor().Id)).Count);

    public async Task<IActionResult> OnPostAsync()
    {
        await store.EraseAsync(HttpContext.Visitor().Id);
        return Redirect(HttpContext.Link("/chats?done=erased"));
    }
}
