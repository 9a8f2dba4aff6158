using GiftChat.Pipeline.Conversations;
using GiftChat.Web.Rendering;
using GiftChat.Web.Visitors;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace GiftChat.Web.Pages.Chats;

internal sealed class DeletePage(ConversationStore store, TurnReader turns) : PageModel
{
    public Conversation Conversation { get; private set; } = null!;

    public List<Turn> LastTurns { get; private set; } = [];

    public async Task OnGetAsync(string id)
    {
        Conversation = await store.GetAsync(HttpContext.Visitor().Id, id);
        LastTurns = await turns.BranchAsync(id, Conversation.HeadId, 5);
    }

    public async Task<IActionResult> OnPostAsync(string id)
    {
        await store.DeleteAsync(HttpContext.Visitor().Id, id);
        return Redirect(HttpContext.Link("/chats?done=deleted"));
    }
}
