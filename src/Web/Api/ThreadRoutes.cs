using GiftChat.Pipeline.Conversations;
using GiftChat.Web.Chat;
using GiftChat.Web.Visitors;

namespace GiftChat.Web.Api;

/// <summary>The visitor's conversations, and their ratings of answers.</summary>
internal static class ThreadRoutes
{
    public static void MapThreads(this RouteGroupBuilder api)
    {
        api.MapGet("/threads", async (HttpContext http, ConversationStore store) =>
            Json((await store.ListAsync(http.Visitor().Id)).Select(conversation => conversation.ToApi())));

        api.MapPost("/threads", async (HttpContext http, ConversationStore store) =>
        {
            var created = await store.CreateAsync(http.Visitor().Id, (await ApiJson.ReadAsync<ThreadBody>(http.Request)).Title);
            http.Response.Headers.Location = $"{http.Request.PathBase}/api/threads/{created.Id}";
            return Json(created.ToApi(), StatusCodes.Status201Created);
        });

        api.MapGet("/threads/{id}", async (HttpContext http, string id, string? before, ConversationStore store, TurnReader turns, FeedbackStore feedback) =>
        {
            var conversation = await store.GetAsync(http.Visitor().Id, id);
            var lastId = before is null ? conversation.HeadId : (await turns.GetAsync(http.Visitor().Id, before)).ParentId;
            return Json(conversation.ToApi(await turns.BranchAsync(id, lastId, ChatViews.TurnsPerPage), await feedback.InAsync(id)));
        });

        api.MapPatch("/threads/{id}", async (HttpContext http, string id, ConversationStore store) =>
        {
            await store.RenameAsync(http.Visitor().Id, id, (await ApiJson.ReadAsync<ThreadBody>(http.Request)).Title);
            return Json((await store.GetAsync(http.Visitor().Id, id)).ToApi());
        });

        api.MapDelete("/threads/{id}", async (HttpContext http, string id, ConversationStore store) =>
        {
            await store.DeleteAsync(http.Visitor().Id, id);
            return Results.NoContent();
        });

        api.MapPost("/feedback", async (HttpContext http, FeedbackStore feedback) =>
        {
            if (await ApiJson.ReadAsync<FeedbackBody>(http.Request) is not { MessageId: { } messageId, Rating: "up" or "down" } body)
            {
                throw new RefusedException(Refusal.Invalid, new FormatException("Send a messageId, and a rating of \"up\" or \"down\"."));
            }

            await feedback.GiveAsync(http.Visitor().Id, messageId, body.Rating == "up", body.Reason);
            return Results.NoContent();
        });
    }

    /// <param name="turns">Left out of a list of conversations.</param>
    public static object ToApi(this Conversation conversation, List<Turn>? turns = null, Dictionary<string, Feedback>? ratings = null) => new
    {
        conversation.Id,
        conversation.Title,
        conversation.CreatedAt,
        conversation.UpdatedAt,
        Messages = turns?.SelectMany(turn => Messages(turn, ratings?.GetValueOrDefault(turn.Id))),
        Before = turns is [{ ParentId: not null } oldest, ..] ? oldest.Id : null,
    };

    public static string PromptId(this Turn turn) => $"{turn.Id}-q";

    private static object[] Messages(Turn turn, Feedback? rating) =>
    [
        new { Id = turn.PromptId(), Role = "user", turn.ParentId, Content = turn.Prompt.Text, turn.Prompt.Attachment, turn.CreatedAt },
        new
        {
            turn.Id,
            Role = "assistant",
            ParentId = turn.PromptId(),
            Content = turn.Answer.Text,
            Products = turn.Answer.Products(),
            ContextData = turn.Answer.ContextData(),
            SmartSuggestions = turn.Answer.Choices(),
            Status = turn.IsRunning ? "streaming" : turn.Answer.Fault is null ? "complete" : "incomplete",
            Feedback = rating is null ? null : new { Rating = rating.IsHelpful ? "up" : "down", rating.Reason },
            turn.CreatedAt,
        },
    ];

    private static IResult Json(object value, int? status = null) => Results.Json(value, ApiJson.Options, statusCode: status);

    private sealed record ThreadBody(string? Title);

    private sealed record FeedbackBody(string? MessageId, string? Rating, string? Reason);
}
