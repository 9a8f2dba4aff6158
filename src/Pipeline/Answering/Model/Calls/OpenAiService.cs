using System.ClientModel;
using System.ClientModel.Primitives;
using System.Text;
using Microsoft.Extensions.AI;
using OpenAI;

namespace GiftChat.Pipeline.Answering.Model.Calls;

/// <summary>The OpenAI client library, set up for a service that may only be nearly compatible.</summary>
internal static class OpenAiService
{
    /// <summary>Its errors are <see cref="ModelException"/>s, and it leaves retries and time-outs to the caller.</summary>
    public static IChatClient Chat(ServiceSettings service, TimeProvider time) =>
        Connect(service, new Screen(time) { InnerHandler = Sockets(service) }, retries: 0, Timeout.InfiniteTimeSpan)
            .GetChatClient(service.Name).AsIChatClient();

    public static IEmbeddingGenerator<string, Embedding<float>> Embeddings(ServiceSettings service) =>
        Connect(service, Sockets(service), retries: 2, TimeSpan.FromSeconds(60)).GetEmbeddingClient(service.Name).AsIEmbeddingGenerator();

    /// <summary>A name for the provider that gives away no private host.</summary>
    public static string ProviderOf(ServiceSettings service) => new Uri(service.Endpoint!) switch
    {
        { Host: "api.openai.com" } => "openai",
        { Host: "api.groq.com" } => "groq",
        { Host: var host } when host.EndsWith(".azure.com", StringComparison.Ordinal) => "azure",
        { Host: "ollama.com" } or { Port: 11434 } => "ollama",
        _ => "openai-compatible",
    };

    private static OpenAIClient Connect(ServiceSettings service, HttpMessageHandler handler, int retries, TimeSpan timeout) => new(
        // The library insists on a key, and a local server ignores it.
        new ApiKeyCredential(string.IsNullOrWhiteSpace(service.ApiKey) ? "none" : service.ApiKey.Trim()),
        new OpenAIClientOptions
        {
            Endpoint = new Uri(service.Endpoint!),
            Transport = new HttpClientPipelineTransport(new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan }),
            RetryPolicy = new ClientRetryPolicy(retries),
            NetworkTimeout = timeout,
            ClientLoggingOptions = new() { EnableLogging = false },
        });

    private static SocketsHttpHandler Sockets(ServiceSettings service) => new()
    {
        AllowAutoRedirect = false,
        UseCookies = false,
        UseProxy = !new Uri(service.Endpoint!).IsLoopback,
        PooledConnectionLifetime = TimeSpan.FromMinutes(5),

        // An answer that we abandon goes on costing tokens until its connection closes.
        ResponseDrainTimeout = TimeSpan.FromMilliseconds(100),
    };

    /// <summary>Stands between the service and the library: names errors, and screens the frames of a stream.</summary>
    private sealed class Screen(TimeProvider time) : DelegatingHandler
    {
        private const int LongestError = 8192;

        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            var response = await base.SendAsync(request, cancellationToken);
            if (!response.IsSuccessStatusCode)
            {
                using (response)
                {
                    var body = new byte[LongestError];
                    var stream = await response.Content.ReadAsStreamAsync(cancellationToken);
                    var length = await stream.ReadAtLeastAsync(body, body.Length, throwOnEndOfStream: false, cancellationToken);
                    var wait = ProviderErrors.RetryAfter(response, time.GetUtcNow());
                    throw ProviderErrors.From((int)response.StatusCode, Encoding.UTF8.GetString(body, 0, length), wait);
                }
            }

            if (response.Content.Headers.ContentType is { MediaType: "text/event-stream" } type)
            {
                var frames = new ScreenedStream(await response.Content.ReadAsStreamAsync(cancellationToken));
                response.Content = new StreamContent(frames) { Headers = { ContentType = type } };
            }

            return response;
        }
    }
}
