using System.ComponentModel.DataAnnotations;

namespace GiftChat.Pipeline.Answering.Model;

/// <summary>Where an OpenAI-compatible service is, and which of its models to use.</summary>
internal class ServiceSettings : IValidatableObject
{
    /// <summary>The base URL, such as <c>https://api.openai.com/v1</c>.</summary>
    public string? Endpoint { get; set; }

    public string? Name { get; set; }

    public string? ApiKey { get; set; }

    public bool IsConfigured => !string.IsNullOrWhiteSpace(Endpoint);

    public virtual IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (!IsConfigured)
        {
            if (!string.IsNullOrWhiteSpace(Name))
            {
                yield return new("Name is set, so Endpoint must be too: the service's base URL, such as https://api.openai.com/v1.");
            }
        }
        else if (!Uri.TryCreate(Endpoint, UriKind.Absolute, out var address) || address is not { Scheme: "http" or "https", UserInfo: "", Query: "" }
            || address.AbsolutePath.TrimEnd('/').EndsWith("/chat/completions", StringComparison.Ordinal))
        {
            yield return new("Endpoint must be an http or https base URL with no password or query, such as https://api.openai.com/v1.");
        }
        else if (string.IsNullOrWhiteSpace(Name))
        {
            yield return new("Endpoint is set, so Name must say which model to use.");
        }
        else if (ApiKey?.Trim().Any(letter => letter is < ' ' or > '~') == true)
        {
            yield return new("ApiKey holds a line break or another character that cannot be sent in a header.");
        }
    }
}

/// <summary>The language model. With no endpoint, every answer is built in and nothing is sent anywhere.</summary>
internal sealed class ModelSettings : ServiceSettings
{
    /// <summary>Whether the model accepts images.</summary>
    public bool Vision { get; set; }

    public bool SeesImages => IsConfigured && Vision;

    /// <summary>Whether the model may reorder the finalists. The cards wait for it.</summary>
    public bool Rerank { get; set; } = true;

    /// <summary>The deadline for reading a message, and for reranking.</summary>
    [Range(typeof(TimeSpan), "00:00:00.010", "01:00:00")]
    public TimeSpan QuickTimeout { get; set; } = TimeSpan.FromSeconds(2.5);

    /// <summary>For one response. A reasoning model's thinking counts towards it.</summary>
    [Range(16, 100_000)]
    public int MaxOutputTokens { get; set; } = 2000;

    /// <summary>Input and output, for all servers together, in one UTC day. Zero is no cap.</summary>
    [Range(0, long.MaxValue)]
    public long DailyTokens { get; set; } = 5_000_000;

    /// <summary>The first wait before another try; it grows, with jitter.</summary>
    [Range(typeof(TimeSpan), "00:00:00", "00:00:05")]
    public TimeSpan RetryDelay { get; set; } = TimeSpan.FromMilliseconds(250);

    /// <summary>The fewest recent calls, half of them failed, after which the model is left to rest. Zero never rests it.</summary>
    [Range(0, 10_000), DeniedValues(1, ErrorMessage = "BreakAfter must be 0, or at least 2.")]
    public int BreakAfter { get; set; } = 3;

    [Range(typeof(TimeSpan), "00:00:00.500", "01:00:00")]
    public TimeSpan BreakFor { get; set; } = TimeSpan.FromSeconds(30);

    /// <summary>Replaces the built-in embeddings. It has a key of its own, so that no key goes to a service it was not meant for.</summary>
    public ServiceSettings Embeddings { get; set; } = new();

    public override IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
    [
        .. base.Validate(validationContext),
        .. Embeddings.Validate(validationContext).Select(problem => new ValidationResult($"Embeddings:{problem.ErrorMessage}")),
    ];
}
