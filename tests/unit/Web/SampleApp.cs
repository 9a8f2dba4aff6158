namespace GiftChat.UnitTests.Web;

/// <summary>One app on the sample shop for a whole test class.</summary>
public sealed class SampleApp : IAsyncLifetime
{
    private TestApp app = null!;

    public async ValueTask InitializeAsync() => app = await TestApp.StartAsync();

    public ValueTask DisposeAsync() => app.DisposeAsync();

    internal Shopper NewShopper() => app.NewShopper();
}
