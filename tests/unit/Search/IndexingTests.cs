using System.Collections.Concurrent;
using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Search.Keywords;
using GiftChat.Pipeline.Search.Meaning;
using GiftChat.Pipeline.Storage;
using GiftChat.Pipeline.Understanding;
using Microsoft.Extensions.AI;
using Microsoft.Extensions.DependencyInjection;
using static GiftChat.UnitTests.Search.Shelf;

namespace GiftChat.UnitTests.Search;

public class IndexingTests
{
    private const string Catalog = "id,name,price\n1,Owl lamp,10\n2,Leather sofa,10\n3,Steel kettle,10\n";

    [Fact]
    public async Task The_built_in_model_finds_by_meaning_and_offers_no_stranger()
    {
        await using var app = await StartAsync(embedder: null);
        await app.Service<SearchIndexer>().CompleteAsync();

        var pick = Assert.Single((await FindAsync(app, "leather chesterfield")).Picks);

        Assert.Equal(new IndexProgress(3, 3), app.Service<SearchIndexer>().Progress);
        Assert.Equal(("Leather sofa", Fit.Related), (pick.Product.Name, pick.Fit));
        Assert.Empty((await FindAsync(app, "astrology")).Picks);
    }

    [Fact]
    public async Task Keywords_serve_while_the_embeddings_are_still_coming()
    {
        var embedder = new FakeEmbedder { Hangs = true };
        await using var app = await StartAsync(embedder);
        await Eventually.TrueAsync(() => !embedder.Texts.IsEmpty);

        Assert.Single((await FindAsync(app, "owls")).Picks);
        Assert.Equal(new IndexProgress(3, 0), app.Service<SearchIndexer>().Progress);
    }

    [Fact]
    public async Task An_embedder_that_fails_is_reported_and_keywords_go_on()
    {
        await using var app = await StartAsync(new FakeEmbedder { Fails = true });
        await app.Service<SearchIndexer>().CompleteAsync();

        Assert.Contains("out of order", app.Service<SearchIndexer>().Progress.Problem);
        Assert.Single((await FindAsync(app, "owls")).Picks);
    }

    [Fact]
    public async Task A_new_import_embeds_only_what_changed()
    {
        var embedder = new FakeEmbedder();
        await using var app = await StartAsync(embedder);
        await app.Service<SearchIndexer>().CompleteAsync();

        await app.Service<CatalogStore>().ReplaceAsync([Item("Owl lamp", 99), Item("Fox rug")], "EUR");
        await app.Service<SearchIndexer>().CompleteAsync();

        Assert.Equal(["Fox rug", "Leather sofa", "Owl lamp", "Steel kettle"], embedder.Texts.Order());
        Assert.Equal(new IndexProgress(2, 2), app.Service<SearchIndexer>().Progress);
    }

    [Fact]
    public async Task A_configured_embedder_is_given_the_shoppers_own_word_once()
    {
        var embedder = new FakeEmbedder();
        await using var app = await StartAsync(embedder);
        await app.Service<SearchIndexer>().CompleteAsync();
        var brief = new Brief("et") { Interests = [new("diivan", ["couch", "diivan"])] };

        var first = await Finder.FindAsync(app.Service<SearchIndexer>().Current, brief, new HashSet<string>());
        await Finder.FindAsync(app.Service<SearchIndexer>().Current, brief with { Budget = new(null, 50) }, new HashSet<string>());

        Assert.Equal("Leather sofa", Assert.Single(first.Picks).Product.Name);
        Assert.Single(embedder.Texts, "diivan, couch, sofa");
    }

    [Fact]
    public async Task A_query_to_a_silent_embedder_falls_back_to_keywords_and_the_next_does_not_wait()
    {
        var embedder = new FakeEmbedder();
        await using var app = await StartAsync(embedder);
        await app.Service<SearchIndexer>().CompleteAsync();
        embedder.Hangs = true;

        Assert.Single((await FindAsync(app, "owls")).Picks);
        Assert.Single((await FindAsync(app, "kettle")).Picks);
        Assert.Contains("owls", embedder.Texts);
        Assert.DoesNotContain("kettle", embedder.Texts);
    }

    [Fact]
    public async Task A_catalogue_that_another_process_imports_is_noticed_and_a_running_turn_keeps_the_old_one()
    {
        await using var app = await TestApp.StartAsync(catalog: Catalog);
        var indexer = app.Service<SearchIndexer>();
        var old = indexer.Current;

        // Another store raises no event in this server, as another process would not.
        await ActivatorUtilities.CreateInstance<CatalogStore>(app.Service<IServiceProvider>()).ReplaceAsync([Item("Fox rug")], "EUR");
        await Eventually.TrueAsync(() => indexer.Current != old);

        Assert.Single((await FindAsync(app, "fox")).Picks);
        Assert.Single((await Finder.FindAsync(old, Likes("owls"), new HashSet<string>())).Picks);
    }

    [Fact]
    public async Task Refreshes_at_once_make_one_index()
    {
        await using var app = await TestApp.StartAsync(catalog: Catalog);
        var indexer = app.Service<SearchIndexer>();
        await app.Service<CatalogStore>().ReplaceAsync([Item("Fox rug")], "EUR");

        var seen = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Task.Run(async () =>
        {
            await indexer.RefreshAsync();
            return indexer.Current;
        })));

        Assert.Equal("Fox rug", Assert.Single(seen.Distinct()).Products[0].Name);
    }

    [Fact]
    public void The_keyword_file_is_reused_until_it_is_damaged_or_its_catalogue_is_replaced()
    {
        using var folder = new TempFolder();
        List<int> Owls(string version, params string[] names)
        {
            using var index = KeywordIndex.InFolder(folder.Path, new(version, "EUR", names.Length, false, default), [.. names.Select(name => Item(name))]);
            return index.Rows("owl");
        }

        Assert.Equal([0], Owls("one", "Owl lamp", "Rug"));
        Assert.Equal([0], Owls("one", "Rug", "Owl lamp"));
        File.WriteAllText(Directory.GetFiles(folder.Path).Single(), "Not a database, though long enough to be taken for one.");
        Assert.Equal([1], Owls("one", "Rug", "Owl lamp"));
        Assert.Empty(Owls("two", "Rug"));
        Assert.Contains("two", Path.GetFileName(Assert.Single(Directory.GetFiles(folder.Path))));
    }

    [Fact]
    public async Task A_damaged_embedding_cache_is_made_again()
    {
        await using var app = await StartAsync(new FakeEmbedder());
        await app.Service<SearchIndexer>().CompleteAsync();
        File.WriteAllText(Path.Combine(app.Service<DataFolder>().PathOf(SearchIndexer.FolderName), VectorCache.FileName), new string('x', 5000));

        await app.Service<CatalogStore>().ReplaceAsync([Item("Fox rug")], "EUR");
        await app.Service<SearchIndexer>().CompleteAsync();

        Assert.Equal(new IndexProgress(1, 1), app.Service<SearchIndexer>().Progress);
    }

    [Theory]
    [InlineData(7)]
    [InlineData(384)]
    [InlineData(1001)]
    public void Byte_vectors_keep_the_cosine(int size)
    {
        var random = new Random(size);
        var one = Enumerable.Range(0, size).Select(_ => random.NextSingle() - 0.5f).ToArray();
        var other = Array.ConvertAll(one, value => value + random.NextSingle() - 0.5f);
        var vectors = new Vectors(1, size);
        vectors.Set(0, Vectors.Quantize(one));

        var query = Vectors.Quantize(other);

        Assert.Equal(System.Numerics.Tensors.TensorPrimitives.CosineSimilarity(one, other), vectors.Cosine(0, query, Vectors.LengthOf(query)), 0.01);
    }

    private static Task<TestApp> StartAsync(IEmbeddingGenerator<string, Embedding<float>>? embedder) => TestApp.StartAsync(
        new() { ["Search:Embeddings"] = "true" }, Catalog, embedder is null ? null : builder => builder.Services.AddSingleton(embedder));

    private static async Task<Finding> FindAsync(TestApp app, string interest) =>
        await Finder.FindAsync(app.Service<SearchIndexer>().Current, Likes(interest), new HashSet<string>());

    /// <summary>Knows only that a couch is a sofa.</summary>
    private sealed class FakeEmbedder : IEmbeddingGenerator<string, Embedding<float>>
    {
        public ConcurrentQueue<string> Texts { get; } = [];

        public bool Hangs { get; set; }

        public bool Fails { get; init; }

        public async Task<GeneratedEmbeddings<Embedding<float>>> GenerateAsync(
            IEnumerable<string> values, EmbeddingGenerationOptions? options = null, CancellationToken cancellationToken = default)
        {
            values.ToList().ForEach(Texts.Enqueue);
            await Task.Delay(Hangs ? Timeout.Infinite : 0, cancellationToken);
            return Fails
                ? throw new HttpRequestException("The endpoint is out of order.")
                : [.. values.Select(text => new Embedding<float>(text.Contains("sofa") || text.Contains("couch") ? new[] { 1f, 0.2f } : [0.2f, 1f]))];
        }

        public object? GetService(Type serviceType, object? serviceKey = null) => null;

        public void Dispose()
        {
        }
    }
}
