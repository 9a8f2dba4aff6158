using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Web.Visitors;

namespace GiftChat.Web.Api;

internal static class ApiRoutes
{
    public static void AddApi(this WebApplicationBuilder builder) => builder.Services.AddSingleton<Admission>().AddSingleton<ChatEndpoint>();

    public static void MapApi(this WebApplication app)
    {
        var api = app.MapGroup("/api").AddEndpointFilter(RefusalsAsProblemsAsync);
        api.MapPost("/chat", (HttpContext http, ChatEndpoint chat) => chat.AnswerAsync(http, stream => new NamedEventEncoder(stream).Encode));
        api.MapPost("/chat/stream", (HttpContext http, ChatEndpoint chat) => chat.AnswerAsync(http, stream => new TypedFrameEncoder(stream).Encode));
        api.MapThreads();
    }

    private static async ValueTask<object?> RefusalsAsProblemsAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var http = context.HttpContext;
        try
        {
            return await next(context);
        }
        catch (RefusedException refused) when (!http.Response.HasStarted)
        {
            http.Response.Refuse(refused);
            return Results.Problem(
                title: refused.Explain(http.Features.Get<Phrases>() ?? Phrases.For(null)),
                detail: (refused.InnerException as FormatException)?.Message,
                statusCode: http.Response.StatusCode,
                extensions: new Dictionary<string, object?> { ["reason"] = System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName($"{refused.Reason}") });
        }
    }
}
