using System.Data.Common;
using Dapper;
using GiftChat.Pipeline.Storage;

namespace GiftChat.Pipeline.Conversations;

internal sealed class TurnReader(Database database)
{
    public const string Columns = "turns.id, turns.conversation_id, turns.parent_id, turns.prompt, turns.answer, turns.created_at";

    public async Task<Turn?> FindAsync(string visitor, string id) => !Ids.IsValid(id) ? null : (await ReadAsync(
        $"SELECT {Columns} FROM turns JOIN conversations c ON c.id = conversation_id WHERE turns.id = @id AND c.visitor = @visitor",
        new { id, visitor })).SingleOrDefault();

    public async Task<Turn> GetAsync(string visitor, string id) => await FindAsync(visitor, id) ?? throw new RefusedException(Refusal.NotFound);

    /// <summary>Up to <paramref name="count"/> turns that lead to <paramref name="lastId"/>, itself included, oldest first.</summary>
    public async Task<List<Turn>> BranchAsync(string conversationId, string? lastId, int count) => !Ids.IsValid(lastId) ? [] : await ReadAsync(
        $"""
        WITH RECURSIVE branch AS (
          SELECT id, parent_id, 1 AS depth FROM turns WHERE id = @lastId AND conversation_id = @conversationId
          UNION ALL SELECT turns.id, turns.parent_id, depth + 1 FROM branch JOIN turns ON turns.id = branch.parent_id WHERE depth < @count)
        SELECT {Columns} FROM branch JOIN turns ON turns.id = branch.id ORDER BY depth DESC
        """, new { conversationId, lastId, count });

    /// <summary>The turns of every branch, oldest first.</summary>
    public Task<List<Turn>> AllAsync(string conversationId) =>
        ReadAsync($"SELECT {Columns} FROM turns WHERE conversation_id = @conversationId ORDER BY number", new { conversationId });

    /// <summary>Turn ids by their parent's id ("" for first turns), oldest first.</summary>
    public Task<ILookup<string, string>> SiblingsAsync(string conversationId) => database.ReadAsync(async connection =>
        (await connection.QueryAsync<(string? ParentId, string Id)>(
            "SELECT parent_id, id FROM turns WHERE conversation_id = @conversationId ORDER BY number", new { conversationId }))
        .ToLookup(row => row.ParentId ?? "", row => row.Id));

    /// <summary>The ids of a turn and its edits and retries, oldest first.</summary>
    public Task<List<string>> VersionsAsync(Turn turn) => database.ReadAsync(async connection => (await connection.QueryAsync<string>(
        $"SELECT id FROM turns WHERE conversation_id = @ConversationId AND parent_id {(turn.ParentId is null ? "IS NULL" : "= @ParentId")} ORDER BY number",
        new { turn.ConversationId, turn.ParentId })).ToList());

    public Task<HashSet<string>> ShownAsync(string conversationId) => database.ReadAsync(async connection =>
        (await connection.QueryAsync<string>("SELECT product_id FROM shown_products WHERE conversation_id = @conversationId", new { conversationId }))
        .ToHashSet());

    /// <summary>The turns that have begun and not ended: each one's server, by its id.</summary>
    public Task<Dictionary<string, string>> RunningAsync() => database.ReadAsync(async connection =>
        (await connection.QueryAsync<(string Id, string Server)>("SELECT id, running_on FROM turns WHERE running_on IS NOT NULL"))
        .ToDictionary(row => row.Id, row => row.Server));

    /// <summary>Runs SQL that gives <see cref="Columns"/>.</summary>
    public static async Task<List<Turn>> QueryAsync(DbConnection connection, string sql, object parameters) =>
        [.. (await connection.QueryAsync<(string Id, string ConversationId, string? ParentId, string Prompt, string Answer, long CreatedAt)>(sql, parameters))
            .Select(row => new Turn(
                row.Id, row.ConversationId, row.ParentId, StoredJson.Read<Prompt>(row.Prompt), StoredJson.Read<Answer>(row.Answer),
                DateTimeOffset.FromUnixTimeMilliseconds(row.CreatedAt)))];

    private Task<List<Turn>> ReadAsync(string sql, object parameters) => database.ReadAsync(connection => QueryAsync(connection, sql, parameters));
}
