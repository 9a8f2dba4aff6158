using System.Text.Json;
using GiftChat.Pipeline.Conversations;
using GiftChat.Web.Visitors;
using Htmx;

namespace GiftChat.Web.Rendering;

/// <summary>Whatever goes wrong ends as a plain sentence: in problem details, as text for the script to show, or on a page of its own.</summary>
internal static class Problems
{
    public static void UseProblems(this WebApplication app)
    {
        app.UseExceptionHandler(new ExceptionHandlerOptions
        {
            ExceptionHandler = http => TellAsync(http, http.Say()["fault.server"]),
            StatusCodeSelector = error => (error as BadHttpRequestException)?.StatusCode ?? StatusCodes.Status500InternalServerError,
        });
        app.UseStatusCodePages(status => status.HttpContext is var http && WantsPage(http) ? TellAsync(http, http.Response.StatusCode switch
        {
            StatusCodes.Status404NotFound => http.Say()["page.missing"],
            StatusCodes.Status400BadRequest => http.FormRefusal().Explain(http.Say()),
            _ => http.Say()["refusal.Invalid"],
        }) : Task.CompletedTask);
        app.Use(async (http, next) =>
        {
            try
            {
                await next(http);
            }
            catch (RefusedException refused) when (!http.Response.HasStarted)
            {
                http.Response.Refuse(refused);
                await TellAsync(http, refused.Explain(http.Say()), refused);
            }
        });
    }

    /// <summary>Why a form's token was not accepted.</summary>
    public static RefusedException FormRefusal(this HttpContext http) => new(http.Visitor().IsNew ? Refusal.NoCookies : Refusal.Expired);

    private static bool WantsPage(HttpContext http) =>
        !http.Request.IsHtmx() && http.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);

    private static async Task TellAsync(HttpContext http, string problem, RefusedException? refused = null)
    {
        if (http.Request.Path.StartsWithSegments("/api"))
        {
            Dictionary<string, object?> reason = refused is null ? [] : new() { ["reason"] = JsonNamingPolicy.KebabCaseLower.ConvertName($"{refused.Reason}") };
            var detail = (refused?.InnerException as FormatException)?.Message ?? problem;
            await Results.Problem(detail, statusCode: http.Response.StatusCode, title: problem, extensions: reason).ExecuteAsync(http);
        }
        else if (!WantsPage(http))
        {
            // The header tells our own words from a proxy's error page.
            http.Response.Headers["X-GiftChat-Problem"] = "1";
            await Results.Text(problem, "text/plain; charset=utf-8").ExecuteAsync(http);
        }
        else
        {
            await Results.Text(await http.RenderAsync("_Problem", problem), "text/html; charset=utf-8").ExecuteAsync(http);
        }
    }
}
