using GiftChat.Pipeline.Answering.Model.Calls;
using Microsoft.Extensions.DependencyInjection;

namespace GiftChat.Pipeline.Answering.Model;

internal static class ModelServices
{
    /// <summary>What is not configured is not registered, so it is never loaded.</summary>
    public static void AddModel(this IServiceCollection services, ModelSettings settings)
    {
        if (settings.IsConfigured)
        {
            services.AddSingleton<TokenLedger>().AddSingleton<ModelService>().AddSingleton<ModelGate>()
                .AddSingleton<StructuredCalls>().AddSingleton<LanguageModel>();
        }

        if (settings.Embeddings.IsConfigured)
        {
            services.AddSingleton(_ => OpenAiService.Embeddings(settings.Embeddings));
        }
    }
}
