using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Turns;

/// <summary>Gives a turn's ids to whatever else is logged while it runs.</summary>
internal sealed record TurnScope(string ConversationId, string TurnId);

/// <summary>Every line that a turn logs. None of them takes a word that a shopper or a model wrote.</summary>
[SuppressMessage("LoggingGenerator", "SYSLIB1015", Justification = "The values are fields of the JSON line; the message need not repeat them.")]
internal static partial class TurnLog
{
    [LoggerMessage(EventName = "request_started", Level = LogLevel.Information, Message = "Request started")]
    public static partial void RequestStarted(this ILogger log, string conversationId, string turnId, int messageLength, string? inPlaceOf);

    [LoggerMessage(EventName = "tool_started", Level = LogLevel.Information, Message = "Tool started")]
    public static partial void ToolStarted(this ILogger log, string conversationId, string turnId, string tool);

    [LoggerMessage(EventName = "tool_finished", Level = LogLevel.Information, Message = "Tool finished")]
    public static partial void ToolFinished(this ILogger log, string conversationId, string turnId, string tool, double durationMs, int? candidates, int cards);

    [LoggerMessage(EventName = "step_started", Level = LogLevel.Debug, Message = "Step started")]
    public static partial void StepStarted(this ILogger log, string conversationId, string turnId, string step);

    [LoggerMessage(EventName = "step_finished", Level = LogLevel.Debug, Message = "Step finished")]
    public static partial void StepFinished(this ILogger log, string conversationId, string turnId, string step, double durationMs);

    [LoggerMessage(EventName = "response", Level = LogLevel.Information, Message = "Response ended")]
    public static partial void Response(
        this ILogger log, string conversationId, string turnId, string outcome, string? intent, int cards, int textLength,
        double? firstContentMs, double? totalMs, string? model, long? inputTokens, long? outputTokens);

    [LoggerMessage(EventName = "guardrail", Message = "Guardrail triggered")]
    public static partial void Guardrail(this ILogger log, LogLevel level, string? conversationId, string? turnId, string reason, string action);

    [LoggerMessage(EventName = "error", Level = LogLevel.Error, Message = "Turn failed")]
    public static partial void TurnFailed(
        this ILogger log, Exception? error, string conversationId, string turnId, string type, string? step, bool keptContent, bool canRetry);
}
