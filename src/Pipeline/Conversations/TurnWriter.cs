using System.Data.Common;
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

/// <summary>Each change locks the conversation before its turns, so that on PostgreSQL no two of them race or deadlock.</summary>
internal sealed class TurnWriter(Database database, Peers peers, TimeProvider time)
{
    /// <summary>Stores the shopper's message as a running turn. Returns null when that turn has been stored before.</summary>
    public async Task<Turn?> BeginAsync(TurnRequest request)
    {
        // Excluded products join the shown ones, so a client that sends them all each time does not fatten every turn.
        var prompt = StoredJson.Write(request.Prompt with { ExcludedIds = [] });
        try
        {
            return await database.WriteAsync(connection => InsertAsync(connection, request, prompt));
        }
        catch (RefusedException refused) when (refused.Reason == Refusal.Busy)
        {
            if (await database.ReadAsync(connection =>
                connection.ExecuteScalarAsync<bool>("SELECT EXISTS (SELECT 1 FROM turns WHERE id = @TurnId)", new { request.TurnId })))
            {
                return null;
            }

            throw;
        }
    }

    /// <summary>
    /// Stores the answer of a turn that this server runs, and with it the products it has shown.
    /// Returns false when the turn has been deleted, or ended by another server.
    /// </summary>
    /// <param name="title">A better automatic title, if this turn gives one.</param>
    public Task<bool> SaveAsync(Turn turn, string? title = null)
    {
        var values = new
        {
            turn.Id,
            turn.ConversationId,
            peers.Self,
            answer = StoredJson.Write(turn.Answer),
            title = title is null ? null : PlainText.Shorten(title, ConversationStore.TitleLength),
        };
        return database.WriteAsync(async connection =>
        {
            await connection.ExecuteAsync(
                "UPDATE conversations SET title = CASE is_renamed WHEN 0 THEN COALESCE(@title, title) ELSE title END WHERE id = @ConversationId", values);
            if (await connection.ExecuteAsync(
                $"UPDATE turns SET answer = @answer {(turn.IsRunning ? "" : ", running_on = NULL")} WHERE id = @Id AND running_on = @Self", values) == 0)
            {
                return false;
            }

            await MarkShownAsync(connection, turn.ConversationId, [.. (turn.Answer.Cards ?? []).Select(card => card.Id)]);
            return true;
        });
    }

    /// <summary>Ends a turn with its answer as it was last saved. Returns null when it was not running.</summary>
    public Task<Turn?> CutAsync(string turnId, Fault fault) => database.WriteAsync(async connection =>
    {
        var running = await TurnReader.QueryAsync(
            connection, $"UPDATE turns SET running_on = NULL WHERE id = @turnId AND running_on IS NOT NULL RETURNING {TurnReader.Columns}", new { turnId });
        if (running is not [var turn])
        {
            return null;
        }

        turn = turn with { Answer = turn.Answer.CutShort(fault) };
        await connection.ExecuteAsync("UPDATE turns SET answer = @answer WHERE id = @turnId", new { turnId, answer = StoredJson.Write(turn.Answer) });
        return turn;
    });

    private async Task<Turn> InsertAsync(DbConnection connection, TurnRequest request, string prompt)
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

        var (number, parentId) = await connection.QuerySingleOrDefaultAsync<(long, string?)>(
            """
            UPDATE conversations SET turn_count = turn_count + 1, updated_at = @now, title = CASE title WHEN '' THEN @title ELSE title END
            WHERE id = @ConversationId AND visitor = @Visitor RETURNING turn_count, head_id
            """, values);
        if (number == 0)
        {
            throw new RefusedException(Refusal.NotFound);
        }

        if (request.InPlaceOf is not null)
        {
            var parents = await connection.QueryAsync<string?>(
                "SELECT parent_id FROM turns WHERE id = @InPlaceOf AND conversation_id = @ConversationId", values);
            parentId = parents.Any() ? parents.First() : throw new RefusedException(Refusal.NotFound);
        }

        // The conflict is with the same turn, or with the conversation's one running turn. Either way the refusal undoes the rest.
        var turn = new Turn(request.TurnId, request.ConversationId, parentId, request.Prompt, new Answer(), now);
        if (await connection.ExecuteAsync(
            "INSERT INTO turns VALUES (@Id, @ConversationId, @ParentId, @number, @prompt, '{}', @Self, @now) ON CONFLICT DO NOTHING",
            new { turn.Id, turn.ConversationId, turn.ParentId, number, prompt, peers.Self, values.now }) == 0)
        {
            throw new RefusedException(Refusal.Busy);
        }

        await connection.ExecuteAsync("UPDATE conversations SET head_id = @TurnId WHERE id = @ConversationId", values);
        await MarkShownAsync(connection, turn.ConversationId, turn.Prompt.ExcludedIds);
        return turn;
    }

    // Without a WHERE, SQLite would read ON CONFLICT as part of a join.
    private Task MarkShownAsync(DbConnection connection, string conversationId, IReadOnlyList<string> productIds) => productIds.Count == 0
        ? Task.CompletedTask
        : connection.ExecuteAsync(
            $"INSERT INTO shown_products SELECT @conversationId, value FROM {database.TableOf("@ids")} WHERE TRUE ON CONFLICT DO NOTHING",
            new { conversationId, ids = StoredJson.Write(productIds) });
}
