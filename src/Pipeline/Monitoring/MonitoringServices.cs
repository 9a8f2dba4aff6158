using Microsoft.Extensions.DependencyInjection;

namespace GiftChat.Pipeline.Monitoring;

internal static class MonitoringServices
{
    /// <summary>What a turn needs in order to be counted.</summary>
    public static IServiceCollection AddRecording(this IServiceCollection services) => services
        .AddSingleton<Backlog>()
        .AddSingleton<Recorder>()
        .AddSingleton<ProductActivity>();
}
