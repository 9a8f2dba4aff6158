using Dapper;
using GiftChat.Pipeline.Storage;

namespace GiftChat.Pipeline.Conversations;

/// <summary>A request for a turn. The caller names the ids, so sending it twice is harmless.</summary>
internal sealed record TurnRequest(string Visitor, string ConversationId, string TurnId, Prompt Prompt)
{
    /// <summary>The conversation is made if it does not exist yet.</summary>
    public bool MayStartConversation { get; init; }

    /// <summary>The turn that this one is an edit or a retry of. They become branches.</summary>
    public string? InPlaceOf { get; init; }
}

internal sealed class TurnWriter(Database database, TimeProvider time)
{
    private readonly string serverId = Ids.New();

    /// <summary>Stores the shopper's message as a running turn. Returns null when that turn has been stored before.</summary>
    public Task<Turn?> BeginAsync(TurnRequest request) => database.WriteAsync<Turn?>(async connection =>
    {
        var now = time.GetUtcNow();
        var values = new
        {
            request.Visitor,
            request.ConversationId,
            request.TurnId,
            request.InPlaceOf,
            title = PlainText.Shorten(request.Prompt.Text, 48),
            now = now.ToUnixTimeMilliseconds(),
        };
        if (request.MayStartConversation)
        {
            await connection.ExecuteAsync(
                "INSERT INTO conversations VALUES (@ConversationId, @Visitor, '', 0, NULL, 0, @now, @now) ON CONFLICT DO NOTHING", values);
        }

        // Updating the conversation first locks it, so the checks below cannot race.
        var (number, parentId) = await connection.QuerySingleOrDefaultAsync<(long, string?)>(
            """
            UPDATE conversations SET turn_count = turn_count + 1, updated_at = @now, title = CASE title WHEN '' THEN @title ELSE title END
            WHERE id = @ConversationId AND visitor = @Visitor RETURNING turn_count, head_id
            """, values);
        if (number == 0)
        {
            throw new RefusedException(Refusal.NotFound);
        }

        if (await connection.ExecuteScalarAsync<long>("SELECT COUNT(*) FROM turns WHERE id = @TurnId", values) > 0)
        {
            return null;
        }

        if (request.InPlaceOf is not null)
        {
            var parents = await connection.QueryAsync<string?>("SELECT parent_id FROM turns WHERE id = @InPlaceOf AND conversation_id = @ConversationId", values);
            parentId = parents.Any() ? parents.First() : throw new RefusedException(Refusal.NotFound);
        }

        var turn = new Turn(request.TurnId, request.ConversationId, parentId, request.Prompt, new Answer(), now);
        var inserted = await connection.ExecuteAsync(
            "INSERT INTO turns VALUES (@Id, @ConversationId, @ParentId, @number, @prompt, '{}', @serverId, @now) ON CONFLICT DO NOTHING",
            new { turn.Id, turn.ConversationId, turn.ParentId, number, prompt = StoredJson.Write(turn.Prompt), serverId, values.now });
        if (inserted == 0)
        {
            throw new RefusedException(Refusal.Busy);
        }

        await connection.ExecuteAsync("UPDATE conversations SET head_id = @TurnId WHERE id = @ConversationId", values);
        return turn;
    });

    /// <summary>Stores the answer as it stands, and with it the products it has shown.</summary>
    /// <param name="title">A better automatic title, if this turn gives one.</param>
    public Task SaveAsync(Turn turn, string? title = null)
    {
        var values = new { turn.Id, turn.ConversationId, answer = StoredJson.Write(turn.Answer), runningOn = turn.IsRunning ? serverId : null, title };
        var shown = (turn.Answer.Cards ?? []).Select(card => card.Id).Concat(turn.Prompt.ExcludedIds).Select(id => new { turn.ConversationId, id }).ToList();
        return database.WriteAsync(async connection =>
        {
            // No row means that the conversation was deleted while the turn ran.
            if (await connection.ExecuteAsync("UPDATE turns SET answer = @answer, running_on = @runningOn WHERE id = @Id", values) == 0)
            {
                return;
            }

            await connection.ExecuteAsync("INSERT INTO shown_products VALUES (@ConversationId, @id) ON CONFLICT DO NOTHING", shown);
            if (title is not null)
            {
                await connection.ExecuteAsync("UPDATE conversations SET title = @title WHERE id = @ConversationId AND is_renamed = 0", values);
            }
        });
    }
}
