namespace GiftChat.Pipeline.Answering.Model.Calls;

/// <summary>Why the model's result could not be used. <c>model.{Type}</c> is the shopper's note.</summary>
/// <param name="IsTransient">Another try may well succeed.</param>
/// <param name="IsOutage">The service is at fault, not this one request, so it counts towards resting the model.</param>
internal sealed record ModelFault(string Type, bool IsTransient = false, bool IsOutage = false)
{
    public static readonly ModelFault Timeout = new("timeout", IsOutage: true);
    public static readonly ModelFault Stalled = new("stalled", IsOutage: true);
    public static readonly ModelFault Unauthorized = new("unauthorized", IsOutage: true);
    public static readonly ModelFault NoCredit = new("no-credit", IsOutage: true);
    public static readonly ModelFault NotFound = new("not-found", IsOutage: true);
    public static readonly ModelFault RateLimited = new("rate-limited", IsTransient: true, IsOutage: true);
    public static readonly ModelFault ServerError = new("server-error", IsTransient: true, IsOutage: true);
    public static readonly ModelFault Unreachable = new("unreachable", IsTransient: true, IsOutage: true);
    public static readonly ModelFault CutShort = new("cut-short", IsTransient: true, IsOutage: true);
    public static readonly ModelFault Empty = new("empty", IsTransient: true);
    public static readonly ModelFault Rejected = new("rejected");
    public static readonly ModelFault TooLong = new("too-long");
    public static readonly ModelFault ContentFilter = new("content-filter");
    public static readonly ModelFault ContextOverflow = new("context-overflow");
    public static readonly ModelFault InvalidOutput = new("invalid-output");
    public static readonly ModelFault Ungrounded = new("ungrounded");
    public static readonly ModelFault Resting = new("resting");
    public static readonly ModelFault DailyCap = new("daily-cap");
}

/// <param name="detail">For the log, so never a provider's message or a model's words: those can quote the shopper or the key.</param>
internal sealed class ModelException(ModelFault fault, string detail = "") : Exception(detail)
{
    public ModelFault Fault => fault;

    public TimeSpan? RetryAfter { get; init; }

    /// <summary>The part of the request that the service turned down, if it can be left out.</summary>
    public Extra? Refused { get; init; }
}

/// <summary>What a request can do without.</summary>
internal enum Extra { History, Tools, Schema }
