using GiftChat.Pipeline.Search;

namespace GiftChat.UnitTests.Answering;

[CollectionDefinition(nameof(SampleShop))]
public sealed class SampleShop : IAsyncLifetime, ICollectionFixture<SampleShop>
{
    internal TestApp App { get; private set; } = null!;

    // Fully indexed, so that a replayed conversation meets the same search.
    public async ValueTask InitializeAsync()
    {
        App = await TestApp.StartAsync();
        await App.Service<SearchIndexer>().CompleteAsync();
    }

    public ValueTask DisposeAsync() => App.DisposeAsync();
}
