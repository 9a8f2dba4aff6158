using System.Buffers;
using System.Data.Common;
using System.Diagnostics;
using System.Globalization;
using System.Net.Sockets;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using GiftChat.Pipeline;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Turns;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;

namespace GiftChat.Web.Monitoring;

/// <summary>
/// One flat JSON object a line. Unlike the framework's own format it leaves out the scope that holds the request's path,
/// and writes only those exception messages that cannot quote a shopper or a key.
/// </summary>
internal sealed class JsonLines(TimeProvider time, LogSettings settings) : ConsoleFormatter(FormatName)
{
    public const string FormatName = "giftchat";

    private static readonly JsonWriterOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public override void Write<TState>(in LogEntry<TState> logEntry, IExternalScopeProvider? scopeProvider, TextWriter textWriter)
    {
        var line = new ArrayBufferWriter<byte>(1024);
        using (var json = new Utf8JsonWriter(line, Readable))
        {
            json.WriteStartObject();
            json.WriteString("time", time.GetUtcNow().UtcDateTime);
            json.WriteString("level", logEntry.LogLevel.ToString().ToLowerInvariant());
            Write(json, "event", logEntry.EventId.Name);
            json.WriteString("message", logEntry.Formatter(logEntry.State, logEntry.Exception));
            foreach (var (name, value) in FieldsOf(logEntry.State, scopeProvider))
            {
                Write(json, name, value);
            }

            json.WriteString("category", logEntry.Category);
            Write(json, "traceId", Activity.Current is { Recorded: true } span ? span.TraceId.ToHexString() : null);
            Write(json, "exception", logEntry.Exception);
            json.WriteEndObject();
        }

        textWriter.WriteLine(Encoding.UTF8.GetString(line.WrittenSpan));
    }

    private static Dictionary<string, object?> FieldsOf<TState>(TState state, IExternalScopeProvider? scopes)
    {
        var fields = new Dictionary<string, object?>();
        scopes?.ForEachScope(
            static (scope, found) =>
            {
                if (scope is TurnScope turn)
                {
                    (found["conversationId"], found["turnId"]) = (turn.ConversationId, turn.TurnId);
                }
            },
            fields);
        foreach (var (name, value) in state as IEnumerable<KeyValuePair<string, object?>> ?? [])
        {
            fields[FieldName(name)] = name == "{OriginalFormat}" ? null : value;
        }

        return fields;
    }

    // A name may appear in an object only once.
    private static string FieldName(string name) => JsonNamingPolicy.CamelCase.ConvertName(name) switch
    {
        ("time" or "level" or "event" or "message" or "category" or "traceId" or "exception") and var taken => $"{taken}Value",
        var free => free,
    };

    // These speak of files, sockets and the store. SQLite's error 1 is the exception: it may quote a search.
    private static bool IsSafeToQuote(Exception error) => error is not SqliteException { SqliteErrorCode: 1 } and
        (ClearException or RefusedException or DbException or IOException or SocketException or UnauthorizedAccessException or TimeoutException);

    private void Write(Utf8JsonWriter json, string name, object? value)
    {
        switch (value)
        {
            case null:
                break;
            case bool flag:
                json.WriteBoolean(name, flag);
                break;
            case int or long:
                json.WriteNumber(name, Convert.ToInt64(value, CultureInfo.InvariantCulture));
                break;
            case double number when double.IsFinite(number):
                json.WriteNumber(name, number);
                break;
            case Exception error:
                json.WriteStartObject(name);
                Write(json, "type", error.GetType().FullName);
                Write(json, "message", settings.AllErrorMessages || IsSafeToQuote(error) ? error.Message : null);
                Write(json, "stack", error.StackTrace);
                Write(json, "cause", error.InnerException);
                json.WriteEndObject();
                break;
            default:
                json.WriteString(name, Convert.ToString(value, CultureInfo.InvariantCulture));
                break;
        }
    }
}
