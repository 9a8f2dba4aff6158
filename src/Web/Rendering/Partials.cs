using System.Text.Encodings.Web;
using GiftChat.Pipeline.Languages;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace GiftChat.Web.Rendering;

/// <summary>Renders the partials of Pages/Shared outside a page, so that a reply or an event shows exactly what the page would.</summary>
internal static partial class Partials
{
    public static async Task<string> RenderAsync(this HttpContext http, string name, object model)
    {
        var services = http.RequestServices;
        var view = services.GetRequiredService<IRazorViewEngine>().GetView(null, PathOf(name), isMainPage: false).EnsureSuccessful(null).View!;
        var data = new ViewDataDictionary(services.GetRequiredService<IModelMetadataProvider>(), new()) { Model = model };
        var tempData = services.GetRequiredService<ITempDataDictionaryFactory>().GetTempData(http);
        await using var html = new StringWriter();
        await view.RenderAsync(new ViewContext(new ActionContext(http, new RouteData(), new ActionDescriptor()), view, data, tempData, html, new()));
        return html.ToString();
    }

    public static Task<IHtmlContent> PartAsync(this IHtmlHelper html, string name, object model) => html.PartialAsync(PathOf(name), model);

    /// <summary>A part that fails becomes a placeholder, and the page lives.</summary>
    public static async Task<IHtmlContent> GuardedPartAsync(this IHtmlHelper html, string name, object model, Phrases phrases)
    {
        try
        {
            return await html.PartAsync(name, model);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            var log = html.ViewContext.HttpContext.RequestServices.GetRequiredService<ILogger<IHtmlHelper>>();
            LogFailed(log, error, name);
            return new HtmlString($"<p class=\"note\" data-placeholder>{HtmlEncoder.Default.Encode(phrases["turn.broken"])}</p>");
        }
    }

    /// <summary>Has htmx put <paramref name="html"/> inside, or next to, the element with this id.</summary>
    public static string Into(string id, string html, string how = "innerHTML") => $"<div hx-swap-oob=\"{how}:#{id}\">{html}</div>";

    private static string PathOf(string name) => $"/Pages/Shared/{name}.cshtml";

    [LoggerMessage(LogLevel.Error, "The partial {Name} failed and was replaced by a placeholder")]
    private static partial void LogFailed(ILogger log, Exception error, string name);
}
