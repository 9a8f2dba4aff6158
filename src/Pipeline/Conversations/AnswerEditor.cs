using Dapper;
using GiftChat.Pipeline.Storage;

namespace GiftChat.Pipeline.Conversations;

internal sealed class AnswerEditor(Database database)
{
    /// <summary>Changes a finished answer. Refused while a turn of the conversation runs, since that turn might pick the same product.</summary>
    public Task AmendAsync(Turn turn, Answer answer) => database.WriteAsync(async connection =>
    {
        var values = new { turn.Id, turn.ConversationId, answer = StoredJson.Write(answer) };

        // Locks the conversation, as starting a turn does.
        await connection.ExecuteAsync("UPDATE conversations SET turn_count = turn_count WHERE id = @ConversationId", values);
        var changed = await connection.ExecuteAsync(
            """
            UPDATE turns SET answer = @answer
            WHERE id = @Id AND NOT EXISTS (SELECT 1 FROM turns WHERE conversation_id = @ConversationId AND running_on IS NOT NULL)
            """, values);
        if (changed == 0)
        {
            throw new RefusedException(Refusal.Busy);
        }

        await connection.ExecuteAsync(
            "INSERT INTO shown_products (conversation_id, product_id) VALUES (@ConversationId, @Id) ON CONFLICT DO NOTHING",
            (answer.Cards ?? []).Select(card => new { turn.ConversationId, card.Id }));
    });
}
