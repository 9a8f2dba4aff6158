using GiftChat.Pipeline.Search;
using Microsoft.Extensions.AI;
using Microsoft.Extensions.DependencyInjection;

namespace GiftChat.UnitTests.Answering;

public class NoteTests
{
    [Fact]
    public async Task A_failed_embedder_is_noted_in_the_first_recommendation_only()
    {
        await using var app = await TestApp.StartAsync(
            new() { ["Search:Embeddings"] = "true" },
            catalog: "id,name,price\n1,Red kite,5\n2,Box kite,6\n3,Stunt kite,7\n4,Pocket kite,8\n5,Dragon kite,9\n",
            adjust: builder => builder.Services.AddSingleton<IEmbeddingGenerator<string, Embedding<float>>, BrokenEmbedder>());
        await app.Service<SearchIndexer>().CompleteAsync();
        using var shopper = app.NewShopper();

        Assert.Contains("keywords alone", (string?)Assert.Single((await shopper.SayAsync("a kite"))["notes"]!.AsArray()));
        Assert.Empty((await shopper.SayAsync("show more"))["notes"]!.AsArray());
    }

    private sealed class BrokenEmbedder : IEmbeddingGenerator<string, Embedding<float>>
    {
        public Task<GeneratedEmbeddings<Embedding<float>>> GenerateAsync(
            IEnumerable<string> values, EmbeddingGenerationOptions? options = null, CancellationToken cancellationToken = default) =>
            throw new InvalidOperationException("The model cannot be loaded.");

        public object? GetService(Type serviceType, object? serviceKey = null) => null;

        public void Dispose()
        {
        }
    }
}
