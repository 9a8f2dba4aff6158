using GiftChat.Web.Admin;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace GiftChat.Web.Pages.Admin;

[RequestSizeLimit(8 * 1024)]
internal sealed class SignInModel(PasswordCheck check, AdminCookie cookie) : PageModel
{
    public string? Problem { get; private set; }

    public IActionResult OnGet(string? then) => HttpContext.IsAdmin() ? Onward(then) : Page();

    public IActionResult OnPost([FromForm] string? password, string? then)
    {
        switch (check.Judge(HttpContext, password))
        {
            case SignInVerdict.Accepted:
                cookie.Issue(HttpContext);
                return Onward(then);
            case SignInVerdict.TooManyTries:
                Response.Headers.RetryAfter = "60";
                return Refuse(StatusCodes.Status429TooManyRequests, "Too many wrong passwords. Wait a minute, then try again.");
            default:
                return Refuse(StatusCodes.Status403Forbidden, "That is not the password.");
        }
    }

    private IActionResult Onward(string? then) =>
        Url.IsLocalUrl(then) && System.Text.Ascii.IsValid(then) ? LocalRedirect(then) : RedirectToPage("Index");

    private PageResult Refuse(int status, string problem)
    {
        (Response.StatusCode, Problem) = (status, problem);
        return Page();
    }
}
