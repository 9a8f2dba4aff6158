using GiftChat.Pipeline.Conversations;
using GiftChat.Web.Api;
using GiftChat.Web.Chat;
using GiftChat.Web.Rendering;
using GiftChat.Web.Visitors;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace GiftChat.Web.Pages.Chats;

internal sealed class ChatsPage(ConversationStore store, VisitorExport export) : PageModel
{
    public List<Conversation> Conversations { get; private set; } = [];

    /// <summary>A name that was refused, to show again with the reason.</summary>
    public (string Id, string? Title, string Problem)? Refused { get; private set; }

    private string Visitor => HttpContext.Visitor().Id;

    public async Task OnGetAsync() => Conversations = await store.ListAsync(Visitor);

    public async Task<IActionResult> OnGetExportAsync() =>
        File(System.Text.Encoding.UTF8.GetBytes(ApiJson.Write(await export.AllAsync(Visitor))), "application/json", "giftchat.json");

    public async Task<IActionResult> OnPostAsync(string? id, string? title)
    {
        try
        {
            await store.RenameAsync(Visitor, id ?? "", title);
            return Redirect(HttpContext.Link("/chats?done=renamed"));
        }
        catch (RefusedException refused) when (refused.Reason != Refusal.NotFound)
        {
            Response.Refuse(refused);
            Refused = (id ?? "", title, refused.Explain(HttpContext.Say()));
            await OnGetAsync();
            return Page();
        }
    }
}
