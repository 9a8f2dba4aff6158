using Dapper;
using GiftChat.Pipeline.Storage;

namespace GiftChat.Pipeline.Conversations;

internal sealed record Feedback(bool IsHelpful, string? Reason);

internal sealed class FeedbackStore(Database database, TimeProvider time)
{
    public const int ReasonLength = 500;

    /// <summary>A turn has one rating: the last one given.</summary>
    public async Task GiveAsync(string visitor, string turnId, bool isHelpful, string? reason)
    {
        reason = PlainText.OneLine(reason);
        if (reason.Length > ReasonLength)
        {
            throw new RefusedException(Refusal.TooLong) { Amount = ReasonLength };
        }

        var values = new { visitor, turnId, helpful = isHelpful ? 1 : 0, reason, now = time.GetUtcNow().ToUnixTimeMilliseconds() };
        if (!Ids.IsValid(turnId) || await database.WriteAsync(connection => connection.ExecuteAsync(
            """
            INSERT INTO feedback
            SELECT t.id, @helpful, NULLIF(@reason, ''), @now FROM turns t JOIN conversations c ON c.id = t.conversation_id
            WHERE t.id = @turnId AND c.visitor = @visitor
            ON CONFLICT (turn_id) DO UPDATE SET is_helpful = excluded.is_helpful, reason = excluded.reason, created_at = excluded.created_at
            """, values)) == 0)
        {
            throw new RefusedException(Refusal.NotFound);
        }
    }

    /// <summary>By turn id.</summary>
    public Task<Dictionary<string, Feedback>> InAsync(string conversationId) => database.ReadAsync(async connection =>
        (await connection.QueryAsync<(string TurnId, long IsHelpful, string? Reason)>(
            "SELECT f.turn_id, f.is_helpful, f.reason FROM turns t JOIN feedback f ON f.turn_id = t.id WHERE t.conversation_id = @conversationId",
            new { conversationId }))
        .ToDictionary(row => row.TurnId, row => new Feedback(row.IsHelpful == 1, row.Reason)));
}
