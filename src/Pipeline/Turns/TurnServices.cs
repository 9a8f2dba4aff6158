using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Monitoring;
using GiftChat.Pipeline.Turns.Steps;
using Microsoft.Extensions.DependencyInjection;

namespace GiftChat.Pipeline.Turns;

internal static class TurnServices
{
    /// <summary>One turn, from top to bottom.</summary>
    private static IServiceCollection AddSteps(this IServiceCollection services) => services
        .AddSingleton<IStep, Understand>()
        .AddSingleton<IStep, ModelRead>()
        .AddSingleton<IStep, Retrieve>()
        .AddSingleton<IStep, Funnel>()
        .AddSingleton<IStep, Rerank>()
        .AddSingleton<IStep, ModelRerank>()
        .AddSingleton<IStep, Diversify>()
        .AddSingleton<IStep, MatchWishList>()
        .AddSingleton<IStep, ShowCards>()
        .AddSingleton<IStep, ShowComparison>()
        .AddSingleton<IStep, Suggest>()
        .AddSingleton<IStep, ModelWrite>()
        .AddSingleton<IStep, Write>();

    public static IServiceCollection AddTurns(this IServiceCollection services) => services
        .AddSteps()
        .AddSingleton<ConversationStore>()
        .AddSingleton<TurnReader>()
        .AddSingleton<TurnWriter>()
        .AddRecording()
        .AddSingleton<TurnMonitor>()
        .AddSingleton<TurnPipeline>()
        .AddSingleton<TurnSignals>()
        .AddSingleton<TurnWatcher>()
        .AddSingleton<TurnRunner>()
        .AddSingleton<LiveTurns>()
        .AddSingleton<TurnKeeper>()
        .AddHostedService<TurnSupervisor>();
}
