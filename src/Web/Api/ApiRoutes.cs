using GiftChat.Web.Visitors;

namespace GiftChat.Web.Api;

internal static class ApiRoutes
{
    public static void AddApi(this WebApplicationBuilder builder) => builder.Services.AddSingleton<Admission>().AddSingleton<ChatEndpoint>();

    public static void MapApi(this WebApplication app)
    {
        var api = app.MapGroup("/api");
        api.MapPost("/chat", (HttpContext http, ChatEndpoint chat) => chat.AnswerAsync(http, stream => new NamedEventEncoder(stream).Encode));
        api.MapPost("/chat/stream", (HttpContext http, ChatEndpoint chat) => chat.AnswerAsync(http, stream => new TypedFrameEncoder(stream).Encode));
        api.MapThreads();
    }
}
