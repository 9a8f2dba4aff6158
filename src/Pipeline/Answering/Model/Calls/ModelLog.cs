using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Answering.Model.Calls;

/// <summary>Every line logged about the model. None takes a key, or a word that a shopper, a model or a provider wrote.</summary>
internal static partial class ModelLog
{
    [LoggerMessage(EventName = "model_failed", Level = LogLevel.Warning, Message = "The model's {Job} request in turn {TurnId} failed: {Fault} ({Detail})")]
    public static partial void RequestFailed(this ILogger log, string? turnId, string job, string fault, string detail);

    [LoggerMessage(EventName = "model_malformed_frame", Level = LogLevel.Warning, Message = "Skipped a malformed frame from the model in turn {TurnId}")]
    public static partial void MalformedFrame(this ILogger log, string? turnId);

    [LoggerMessage(EventName = "model_recovered", Level = LogLevel.Information, Message = "The model answers again")]
    public static partial void Recovered(this ILogger log);

    [LoggerMessage(EventName = "model_ledger_failed", Level = LogLevel.Warning, Message = "Could not reach the count of the day's tokens")]
    public static partial void LedgerFailed(this ILogger log, Exception error);
}
