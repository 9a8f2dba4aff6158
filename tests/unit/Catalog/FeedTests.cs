using System.Net;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Catalog.Feeds;
using GiftChat.Pipeline.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;

namespace GiftChat.UnitTests.Catalog;

public sealed class FeedTests : IAsyncLifetime
{
    private readonly TempFolder folder = new();
    private readonly FakeTimeProvider time = new(Imported.Today);
    private readonly List<ServiceProvider> servers = [];
    private WebApplication site = null!;
    private IResult answer = Feed(10);
    private int fetches;

    private FeedSchedule Schedule => servers[0].GetRequiredService<FeedSchedule>();

    public async ValueTask InitializeAsync()
    {
        var builder = WebApplication.CreateSlimBuilder(["--urls=http://127.0.0.1:0", "--hostBuilder:reloadConfigOnChange=false"]);
        builder.Logging.ClearProviders();
        site = builder.Build();
        site.MapGet("/feed", () =>
        {
            Interlocked.Increment(ref fetches);
            return answer;
        });
        await site.StartAsync();
        for (var server = 0; server < 3; server++)
        {
            servers.Add(new ServiceCollection().AddLogging().AddSingleton<TimeProvider>(time).AddStorage(folder.Path).AddCatalog().BuildServiceProvider());
            await servers[^1].GetRequiredService<Database>().MigrateAsync();
            await servers[^1].GetRequiredService<ShopStore>().ChangeAsync(shop => shop with { Feed = new($"{site.Urls.First()}/feed", 6, ["price=Ours"]) });
        }
    }

    public async ValueTask DisposeAsync()
    {
        await site.DisposeAsync();
        foreach (var server in servers)
        {
            await server.DisposeAsync();
        }

        folder.Dispose();
    }

    [Fact]
    public async Task Of_several_servers_one_fetches_the_feed_each_time_it_is_due()
    {
        Assert.Equal((FeedOutcome.Imported, 10), await RunAfterAsync(hours: 0));
        await RunAfterAsync(hours: 5);
        Assert.Equal(1, fetches);

        Assert.Equal((FeedOutcome.Unchanged, 10), await RunAfterAsync(hours: 1));
        answer = Feed(7);
        Assert.Equal((FeedOutcome.Imported, 7), await RunAfterAsync(hours: 6));
        Assert.Equal(3, fetches);
        Assert.Empty(Directory.GetFiles(Path.Combine(folder.Path, "uploads")));
    }

    [Theory]
    [InlineData(HttpStatusCode.ServiceUnavailable, "", "answered with status 503")]
    [InlineData(HttpStatusCode.OK, "", "The file is empty")]
    [InlineData(HttpStatusCode.OK, "<html><body>Back soon", "This is a web page")]
    public async Task A_failed_feed_keeps_the_old_catalogue_says_why_and_is_tried_again_sooner(HttpStatusCode status, string body, string cause)
    {
        await RunAfterAsync(hours: 0);
        answer = Results.Text(body, statusCode: (int)status);

        Assert.Equal((FeedOutcome.Failed, 10), await RunAfterAsync(hours: 6));
        Assert.Contains(cause, (await Schedule.StateAsync()).Last!.Report);

        answer = Feed(11);
        Assert.Equal((FeedOutcome.Imported, 11), await RunAfterAsync(hours: 1));
    }

    [Fact]
    public async Task A_shrunken_feed_waits_until_the_owner_accepts_it_and_that_holds_once()
    {
        await RunAfterAsync(hours: 0);
        answer = Feed(4);
        Assert.Equal((FeedOutcome.Shrunken, 10), await RunAfterAsync(hours: 6));

        await Schedule.RunSoonAsync(mayShrink: true);
        Assert.Equal((FeedOutcome.Imported, 4), await RunAfterAsync(hours: 0));

        answer = Feed(1);
        Assert.Equal((FeedOutcome.Shrunken, 4), await RunAfterAsync(hours: 6));
    }

    [Fact]
    public async Task A_feed_is_never_read_from_the_servers_own_disk()
    {
        var file = new Uri(folder.Write("local.csv", "name,price\nMug,5")).AbsoluteUri;

        var result = await servers[0].GetRequiredService<FeedImporter>().RunAsync(new(file, 1, []), mayShrink: false, CancellationToken.None);

        Assert.Equal(new FeedResult(FeedOutcome.Failed, "A feed's address must be http or https."), result);
    }

    [Fact]
    public async Task An_upload_that_nobody_confirms_is_deleted_after_an_hour()
    {
        var uploads = servers[0].GetRequiredService<Uploads>();
        var upload = await uploads.SaveAsync(Imported.Source("name,cost").Open(), CancellationToken.None);
        File.SetLastWriteTimeUtc(uploads.PathOf(upload), Imported.Today.UtcDateTime);

        uploads.Sweep();
        Assert.True(uploads.Has(upload));

        time.Advance(Uploads.Lifetime + TimeSpan.FromMinutes(1));
        uploads.Sweep();
        Assert.False(uploads.Has(upload));
    }

    private static IResult Feed(int products) =>
        Results.Text("name,Ours\n" + string.Concat(Enumerable.Range(1, products).Select(number => $"Kite {number},5\n")));

    private async Task<(FeedOutcome, int)> RunAfterAsync(int hours)
    {
        time.Advance(TimeSpan.FromHours(hours));
        await Task.WhenAll(servers.Select(server => Task.Run(() => server.GetRequiredService<FeedSchedule>().RunIfDueAsync())));
        return ((await Schedule.StateAsync()).Last!.Outcome, (await servers[0].GetRequiredService<CatalogStore>().LiveAsync())!.ProductCount);
    }
}
