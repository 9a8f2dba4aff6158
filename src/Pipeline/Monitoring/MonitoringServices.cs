using Microsoft.Extensions.DependencyInjection;

namespace GiftChat.Pipeline.Monitoring;

internal static class MonitoringServices
{
    /// <summary>What a turn needs in order to be counted.</summary>
    public static IServiceCollection AddRecording(this IServiceCollection services) => services
        .AddSingleton<Backlog>()
        .AddSingleton<Recorder>()
        .AddSingleton<ProductActivity>();

    /// <summary>Stores the counts and watches them.</summary>
    public static IServiceCollection AddTallies(this IServiceCollection services) => services
        .AddSingleton<TallyWriter>()
        .AddSingleton<TallyReader>()
        .AddSingleton<InsightReader>()
        .AddSingleton<AlertWatch>()
        .AddSingleton<Bookkeeper>()
        .AddHostedService(provider => provider.GetRequiredService<Bookkeeper>());
}
