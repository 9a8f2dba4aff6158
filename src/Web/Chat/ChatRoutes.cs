using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Monitoring;
using GiftChat.Pipeline.Turns;
using GiftChat.Web.Visitors;

namespace GiftChat.Web.Chat;

internal static class ChatRoutes
{
    public static void AddChat(this IServiceCollection services) => services
        .AddSingleton<Shortlist>()
        .AddSingleton<FeedbackStore>()
        .AddSingleton<AnswerEditor>()
        .AddSingleton<CardSwapper>()
        .AddSingleton<VisitorExport>()
        .AddSingleton<ChatViews>()
        .AddSingleton<ChatActions>()
        .AddSingleton<TurnStarter>()
        .AddSingleton<TurnStream>();

    public static void MapChat(this WebApplication app)
    {
        var turn = app.MapGroup("/turns/{id}");
        turn.MapGet("/events", (HttpContext http, string id, TurnStream stream) => stream.SendAsync(http, id));
        turn.MapGet("/text", async (HttpContext http, string id, TurnReader turns) =>
            Results.Text(Speech.AsText(await turns.GetAsync(http.Visitor().Id, id)), "text/plain; charset=utf-8"));
        turn.MapPost("/opened", async (HttpContext http, string id, string? product, TurnRunner runner, ProductActivity activity) =>
        {
            if ((await runner.FindAsync(http.Visitor().Id, id))?.Answer.Cards?.FirstOrDefault(card => card.Id == product) is { } opened)
            {
                activity.Opened(opened);
            }

            return Results.NoContent();
        });
    }
}
