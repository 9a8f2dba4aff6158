using System.ClientModel.Primitives;
using System.Net.ServerSentEvents;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using OpenAI.Chat;

namespace GiftChat.Pipeline.Answering.Model.Calls;

/// <summary>
/// The client library ends a stream at the first frame it cannot read, passes over an error frame, and takes a cut stream
/// for a whole one. So every frame is looked at here first.
/// </summary>
internal static class Frames
{
    /// <summary>The id of the empty frame that stands in for a malformed one, so that the reader can count it.</summary>
    public const string MalformedId = "giftchat-malformed";

    private const string Done = "[DONE]";
    private const string Malformed = $$"""{"id":"{{MalformedId}}","created":0,"choices":[]}""";

    public static async IAsyncEnumerable<string> ScreenAsync(Stream stream, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var hasFinished = false;
        await foreach (var item in SseParser.Create(stream).EnumerateAsync(cancellation))
        {
            if (item.Data.Trim() == Done)
            {
                yield return Done;
                yield break;
            }

            if (!string.IsNullOrWhiteSpace(item.Data))
            {
                yield return Screen(item.Data, ref hasFinished);
            }
        }

        yield return hasFinished ? Done : throw new ModelException(ModelFault.CutShort, "no finish reason");
    }

    private static string Screen(string data, ref bool hasFinished)
    {
        try
        {
            var frame = JsonNode.Parse(data) as JsonObject ?? throw new JsonException();
            if (frame["error"] is not null || (string?)frame["object"] == "error")
            {
                throw ProviderErrors.From(ProviderErrors.InStream, data);
            }

            var choices = (frame["choices"] ??= new JsonArray()).AsArray();
            foreach (var choice in choices)
            {
                choice!["delta"] ??= new JsonObject();
                choice["finish_reason"] = KnownFinish((string?)choice["finish_reason"]);
            }

            var repaired = frame.ToJsonString();
            hasFinished |= ModelReaderWriter.Read<StreamingChatCompletionUpdate>(BinaryData.FromString(repaired))!.FinishReason is not null;
            return repaired;
        }
        catch (Exception error) when (error is not ModelException)
        {
            return Malformed;
        }
    }

    // Some servers send "" while they write, or a word of their own at the end.
    private static string? KnownFinish(string? reason) => reason switch
    {
        null or "" => null,
        "length" or "content_filter" or "tool_calls" => reason,
        "error" or "abort" => throw new ModelException(ModelFault.CutShort, $"finish reason {reason}"),
        _ => "stop",
    };
}
