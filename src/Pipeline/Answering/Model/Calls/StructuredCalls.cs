using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using GiftChat.Pipeline.Answering.Components;
using GiftChat.Pipeline.Conversations;
using Microsoft.Extensions.AI;
using Microsoft.Extensions.Caching.Memory;

namespace GiftChat.Pipeline.Answering.Model.Calls;

/// <summary>Asks for one record. Invalid output goes back once with a correction, and valid output is remembered.</summary>
internal sealed class StructuredCalls(ModelGate gate, ModelService service) : IDisposable
{
    private const int LongestReply = 8000;
    private static readonly MemoryCacheEntryOptions Entry = new() { Size = 1, AbsoluteExpirationRelativeToNow = TimeSpan.FromHours(1) };

    private readonly MemoryCache replies = new(new MemoryCacheOptions { SizeLimit = 2000 });

    /// <param name="validate">Gives what may be used of the record, or null. It runs on a remembered reply too.</param>
    public async Task<T> AskAsync<T>(
        JsonObject data, Photo? photo, Schema schema, Func<object, FieldErrors, T?> validate, Caller caller, CancellationToken cancellation)
        where T : class
    {
        // The schema is spelt out as well, for a service that takes only "any JSON object" as a format.
        var job = (string)data["task"]!;
        var instructions = $"{Scene.Instructions(job)}\nReply with one JSON object that fits this schema, and nothing else:\n{schema.Json}";
        var call = new ModelCall(instructions, data, caller) { Photo = photo, Format = ChatResponseFormat.ForJsonSchema(schema.Json, job) };
        var key = Convert.ToHexString(SHA256.HashData([.. Encoding.UTF8.GetBytes(data.ToJsonString()), .. photo?.Bytes ?? []]));

        T? Validate(string reply, FieldErrors errors) => schema.Read(reply, errors) is { } record ? validate(record, errors) : null;

        return (replies.Get<string>(key) is { } remembered ? Validate(remembered, new()) : null) ?? await gate.RunAsync(call, async deadline =>
        {
            while (true)
            {
                var (reply, errors) = (ObjectIn(await service.AskAsync(call, deadline)), new FieldErrors());
                var result = Validate(reply, errors);
                if (errors.All.Count > 0)
                {
                    caller.Count(use => use with { InvalidOutputs = use.InvalidOutputs + 1 });
                }

                if (result is not null)
                {
                    replies.Set(key, reply, Entry);
                    return result;
                }

                call.Rounds.AddRange(call.Rounds.Count == 0
                    ? [new(ChatRole.Assistant, reply), new(ChatRole.User, errors.Correction)]
                    : throw new ModelException(ModelFault.InvalidOutput, string.Join("; ", errors.All)));
            }
        }, cancellation);
    }

    public void Dispose() => replies.Dispose();

    /// <summary>Models put their thinking, a code fence or a word of introduction around the JSON.</summary>
    private static string ObjectIn(string reply)
    {
        var text = reply.Split("</think>")[^1].Trim();
        var (start, end) = (text.IndexOf('{'), text.LastIndexOf('}'));
        text = start >= 0 && end > start ? text[start..(end + 1)] : text;
        return text == "" ? throw new ModelException(ModelFault.Empty) : text[..Math.Min(text.Length, LongestReply)];
    }
}
