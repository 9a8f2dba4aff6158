using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using GiftChat.Pipeline.Conversations;
using Microsoft.Extensions.AI;

namespace GiftChat.Pipeline.Answering.Model.Calls;

/// <summary>
/// One job for the model, over however many requests it takes. Our instructions are the system message. Whatever a shopper
/// or a catalogue wrote is a string in <paramref name="data"/>, a JSON document, where it cannot pass for a message of ours.
/// </summary>
internal sealed class ModelCall(string instructions, JsonObject data, Caller caller)
{
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public Caller Caller => caller;

    public string Job => (string)data["task"]!;

    public Photo? Photo { get; init; }

    public IList<AITool>? Tools { get; set; }

    public ChatResponseFormat? Format { get; set; }

    /// <summary>The model's replies so far, and our results and corrections.</summary>
    public List<ChatMessage> Rounds { get; } = [];

    /// <summary>The shopper has seen part of this response, so another try would repeat it.</summary>
    public bool IsCommitted { get; set; }

    public List<ChatMessage> Messages()
    {
        var request = new ChatMessage(ChatRole.User, data.ToJsonString(Readable));
        if (Photo is not null)
        {
            request.Contents.Add(new DataContent(Photo.Bytes, Photo.MediaType));
        }

        return [new(ChatRole.System, instructions), request, .. Rounds];
    }

    /// <summary>Leaves out what the service turned down. False when it was not there to begin with.</summary>
    public bool DoWithout(Extra? extra)
    {
        switch (extra)
        {
            case Extra.History:
                return data.Remove("history") | data.Remove("earlierProducts");
            case Extra.Tools when Tools is not null:
                Tools = null;
                return true;
            case Extra.Schema when Format is ChatResponseFormatJson { Schema: not null }:
                Format = ChatResponseFormat.Json;
                return true;
            default:
                return false;
        }
    }
}

/// <summary>The turn that a call serves.</summary>
/// <param name="Count">Adds to the turn's record of model use. It also tells the turn that the call is alive.</param>
internal sealed record Caller(string? TurnId, Patience Patience, Action<Func<ModelUse, ModelUse>> Count);
