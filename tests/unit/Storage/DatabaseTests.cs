using System.Data.Common;
using Dapper;
using GiftChat.Pipeline;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;

namespace GiftChat.UnitTests.Storage;

public abstract class DatabaseTests(Store kind) : StoreTest(kind)
{
    [Fact]
    public async Task A_change_that_fails_is_undone_and_takes_no_other_with_it()
    {
        var database = (await ServeAsync()).Service<Database>();

        var changes = Enumerable.Range(0, 100).Select(number => database.WriteAsync(async connection =>
        {
            await connection.ExecuteAsync("INSERT INTO settings VALUES (@name, @value)", new { name = $"test {number}", value = $"parity {number % 2}" });
            await connection.ExecuteAsync(number % 2 == 0 ? "SELECT 1" : "SELECT * FROM nowhere");
        })).ToList();

        await Assert.ThrowsAnyAsync<DbException>(() => Task.WhenAll(changes));
        Assert.All(changes, (change, number) => Assert.Equal(number % 2 == 0, change.IsCompletedSuccessfully));
        Assert.Equal((50, 0), (await CountAsync("settings WHERE value = 'parity 0'"), await CountAsync("settings WHERE value = 'parity 1'")));
    }

    [Fact]
    public async Task A_locked_store_refuses_messages_fails_its_health_check_and_recovers()
    {
        using var shopper = (await ServeAsync()).NewShopper();
        await shopper.SayAsync("before");

        await WhileLockedAsync(async () =>
        {
            var refused = Assert.ThrowsAsync<HttpRequestException>(() => shopper.SayAsync("during"));
            await Eventually.TrueAsync(async () => !await shopper.IsHealthyAsync());
            Assert.Equal(System.Net.HttpStatusCode.ServiceUnavailable, (await refused).StatusCode);
        });

        await shopper.SayAsync("after");
        Assert.Equal(2, await CountAsync("turns"));
        await Eventually.TrueAsync(shopper.IsHealthyAsync);
    }

    [Fact]
    public async Task A_store_from_a_newer_version_is_not_opened()
    {
        var database = (await ServeAsync()).Service<Database>();
        await database.WriteAsync(connection => connection.ExecuteAsync("INSERT INTO migrations VALUES (999)"));

        Assert.Contains("newer", (await Assert.ThrowsAsync<ClearException>(() => database.MigrateAsync())).Message);
    }

    [Fact]
    public async Task Another_server_on_the_store_can_read_what_this_one_signed()
    {
        var signed = (await ServeAsync()).Service<IDataProtectionProvider>().CreateProtector("test").Protect("secret");

        await using var store = OpenAgain();
        await using var other = await Step.ServeAsync(adjust: builder => builder.Services.AddSingleton(store));

        Assert.Equal("secret", other.Service<IDataProtectionProvider>().CreateProtector("test").Unprotect(signed));
        Assert.Equal(1, await CountAsync("cookie_keys"));
    }

    [Fact]
    public async Task What_has_outlived_the_retention_is_deleted_and_the_rest_stays()
    {
        var database = (await ServeAsync()).Service<Database>();
        var clock = new FakeTimeProvider(DateTimeOffset.UtcNow.AddDays(31));
        var recent = clock.GetUtcNow().AddDays(-29).ToUnixTimeMilliseconds();
        var old = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();
        await SayAsync(Request("old"));
        await Task.WhenAll(Enumerable.Range(0, 45).Select(_ => App.Service<ConversationStore>().CreateAsync(Visitor, null)));
        await database.WriteAsync(connection => connection.ExecuteAsync(
            """
            INSERT INTO conversations VALUES ('recent', 'a', '', 0, NULL, 0, @old, @recent);
            INSERT INTO saved_products VALUES ('a', 'old', NULL, '{}', @old), ('a', 'recent', NULL, '{}', @recent), ('b', 'old', NULL, '{}', @old);
            INSERT INTO shortlist_links VALUES ('a', 'recent', @old), ('b', 'old', @old)
            """, new { old, recent }));

        using var sweep = new RetentionSweep(database, new Retention { Days = 30 }, clock);
        await sweep.SweepAsync();

        Assert.Equal(["recent", "recent", "recent"], await database.ReadAsync(connection => connection.QueryAsync<string>(
            "SELECT id FROM conversations UNION ALL SELECT product_id FROM saved_products UNION ALL SELECT token FROM shortlist_links")));
        Assert.Equal(0, await CountAsync("turns") + await CountAsync("shown_products"));
    }

    public sealed class OnPostgres() : DatabaseTests(Store.Postgres);

    public sealed class OnSqlite() : DatabaseTests(Store.Sqlite)
    {
        [Fact]
        public async Task A_full_store_refuses_and_keeps_exactly_what_it_acknowledged()
        {
            var database = (await ServeAsync()).Service<Database>();
            Task WriteAsync(int number, int length) => database.WriteAsync(async connection =>
            {
                await connection.ExecuteAsync($"PRAGMA max_page_count = {await connection.ExecuteScalarAsync<long>("PRAGMA page_count") + 10}");
                await connection.ExecuteAsync("INSERT INTO settings VALUES (@name, @value)", new { name = $"test {number}", value = new string('x', length) });
            });
            await WriteAsync(-1, 10);

            var writes = Enumerable.Range(0, 40).Select(number => WriteAsync(number, number % 10 == 5 ? 1_000_000 : 10)).ToList();

            await RefusedAsync(Refusal.Storage, () => Task.WhenAll(writes));
            await WriteAsync(40, 10);
            Assert.Equal(2 + writes.Count(write => write.IsCompletedSuccessfully), await CountAsync("settings WHERE name LIKE 'test %'"));
        }
    }
}
