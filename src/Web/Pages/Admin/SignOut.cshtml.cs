using GiftChat.Web.Admin;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace GiftChat.Web.Pages.Admin;

internal sealed class SignOutModel : PageModel
{
    // Following a link signs nobody out.
    public IActionResult OnGet() => RedirectToPage("Index");

    public IActionResult OnPost()
    {
        AdminCookie.Remove(HttpContext);
        return RedirectToPage("SignIn");
    }
}
