using Dapper;
using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Storage;

namespace GiftChat.Pipeline.Conversations;

internal sealed record SavedProduct(Card Card, string? Recipient);

/// <summary>The products a visitor has saved, across conversations, and the link that shares them.</summary>
internal sealed class Shortlist(Database database, TimeProvider time)
{
    private long Now => time.GetUtcNow().ToUnixTimeMilliseconds();

    public Task<List<SavedProduct>> ListAsync(string visitor) => database.ReadAsync(async connection =>
        (await connection.QueryAsync<(string Card, string? Recipient)>(
            "SELECT card, recipient FROM saved_products WHERE visitor = @visitor ORDER BY saved_at, product_id", new { visitor }))
        .Select(row => new SavedProduct(StoredJson.Read<Card>(row.Card), row.Recipient)).ToList());

    public Task<HashSet<string>> IdsAsync(string visitor) => database.ReadAsync(async connection =>
        (await connection.QueryAsync<string>("SELECT product_id FROM saved_products WHERE visitor = @visitor", new { visitor })).ToHashSet());

    /// <summary>Returns false when the product was there already.</summary>
    public Task<bool> SaveAsync(string visitor, Card card, string? recipient) => database.WriteAsync(async connection => await connection.ExecuteAsync(
        "INSERT INTO saved_products VALUES (@visitor, @Id, @recipient, @card, @Now) ON CONFLICT DO NOTHING",
        new { visitor, card.Id, recipient, card = StoredJson.Write(card), Now }) > 0);

    public Task RemoveAsync(string visitor, string productId) => database.WriteAsync(connection => connection.ExecuteAsync(
        "DELETE FROM saved_products WHERE visitor = @visitor AND product_id = @productId", new { visitor, productId = PlainText.Clean(productId) }));

    /// <summary>The secret part of the visitor's share link, while there is one.</summary>
    public Task<string?> LinkAsync(string visitor) => database.ReadAsync(connection =>
        connection.ExecuteScalarAsync<string?>("SELECT token FROM shortlist_links WHERE visitor = @visitor", new { visitor }));

    public Task ShareAsync(string visitor) => database.WriteAsync(connection => connection.ExecuteAsync(
        "INSERT INTO shortlist_links VALUES (@visitor, @token, @Now) ON CONFLICT DO NOTHING", new { visitor, token = Ids.New(), Now }));

    public Task RevokeAsync(string visitor) =>
        database.WriteAsync(connection => connection.ExecuteAsync("DELETE FROM shortlist_links WHERE visitor = @visitor", new { visitor }));

    /// <summary>The list behind a share link, or null when the link is unknown or revoked.</summary>
    public async Task<List<SavedProduct>?> SharedAsync(string token) => Ids.IsValid(token) && await database.ReadAsync(connection =>
        connection.ExecuteScalarAsync<string?>("SELECT visitor FROM shortlist_links WHERE token = @token", new { token })) is { } owner
        ? await ListAsync(owner)
        : null;
}
