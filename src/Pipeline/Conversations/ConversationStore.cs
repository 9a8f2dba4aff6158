using Dapper;
using GiftChat.Pipeline.Storage;

namespace GiftChat.Pipeline.Conversations;

internal sealed record Conversation(string Id, string Title, string? HeadId, DateTimeOffset CreatedAt, DateTimeOffset UpdatedAt);

/// <summary>A visitor's conversations. Another visitor's do not exist, as far as any method here can tell.</summary>
internal sealed class ConversationStore(Database database, TimeProvider time)
{
    public const int TitleLength = 80;

    public async Task<Conversation?> FindAsync(string visitor, string id) =>
        Ids.IsValid(id) ? (await QueryAsync("visitor = @visitor AND id = @id", new { visitor, id })).SingleOrDefault() : null;

    public async Task<Conversation> GetAsync(string visitor, string id) =>
        await FindAsync(visitor, id) ?? throw new RefusedException(Refusal.NotFound);

    public Task<List<Conversation>> ListAsync(string visitor) => QueryAsync("visitor = @visitor ORDER BY updated_at DESC", new { visitor });

    public async Task<Conversation> CreateAsync(string visitor, string? title)
    {
        var id = Ids.New();
        var named = string.IsNullOrWhiteSpace(title) ? "" : Checked(title);
        await database.WriteAsync(connection => connection.ExecuteAsync(
            "INSERT INTO conversations VALUES (@id, @visitor, @named, @isRenamed, NULL, 0, @now, @now)",
            new { id, visitor, named, isRenamed = named == "" ? 0 : 1, now = time.GetUtcNow().ToUnixTimeMilliseconds() }));
        return await GetAsync(visitor, id);
    }

    public Task RenameAsync(string visitor, string id, string? title) => ChangeAsync(
        id, "UPDATE conversations SET title = @title, is_renamed = 1 WHERE visitor = @visitor AND id = @id", new { visitor, id, title = Checked(title) });

    public Task DeleteAsync(string visitor, string id) =>
        ChangeAsync(id, "DELETE FROM conversations WHERE visitor = @visitor AND id = @id", new { visitor, id });

    /// <summary>Moves to the branch that runs through a turn, as far as its newest turn.</summary>
    public Task SwitchBranchAsync(string visitor, string id, string turnId) => ChangeAsync(
        turnId,
        """
        UPDATE conversations SET head_id = (
          WITH RECURSIVE below AS (
            SELECT id, number FROM turns WHERE id = @turnId
            UNION ALL SELECT t.id, t.number FROM below JOIN turns t ON t.conversation_id = @id AND t.parent_id = below.id)
          SELECT id FROM below ORDER BY number DESC LIMIT 1)
        WHERE visitor = @visitor AND id = @id AND EXISTS (SELECT 1 FROM turns WHERE id = @turnId AND conversation_id = @id)
        """, new { visitor, id, turnId });

    /// <summary>Deletes everything kept for a visitor.</summary>
    public Task EraseAsync(string visitor) => database.WriteAsync(connection => connection.ExecuteAsync(
        """
        DELETE FROM conversations WHERE visitor = @visitor;
        DELETE FROM saved_products WHERE visitor = @visitor;
        DELETE FROM shortlist_links WHERE visitor = @visitor
        """, new { visitor }));

    private static string Checked(string? title) => PlainText.OneLine(title) switch
    {
        "" => throw new RefusedException(Refusal.Empty),
        { Length: > TitleLength } => throw new RefusedException(Refusal.TooLong) { Amount = TitleLength },
        var text => text,
    };

    private async Task ChangeAsync(string id, string sql, object parameters)
    {
        if (!Ids.IsValid(id) || await database.WriteAsync(connection => connection.ExecuteAsync(sql, parameters)) == 0)
        {
            throw new RefusedException(Refusal.NotFound);
        }
    }

    private Task<List<Conversation>> QueryAsync(string where, object parameters) => database.ReadAsync(async connection =>
        (await connection.QueryAsync<(string Id, string Title, string? HeadId, long Created, long Updated)>(
            $"SELECT id, title, head_id, created_at, updated_at FROM conversations WHERE {where}", parameters))
        .Select(row => new Conversation(
            row.Id, row.Title, row.HeadId, DateTimeOffset.FromUnixTimeMilliseconds(row.Created), DateTimeOffset.FromUnixTimeMilliseconds(row.Updated)))
        .ToList());
}
