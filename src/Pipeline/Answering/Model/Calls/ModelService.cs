using System.ClientModel;
using Microsoft.Extensions.AI;
using Microsoft.Extensions.Logging;

namespace GiftChat.Pipeline.Answering.Model.Calls;

/// <summary>Makes single requests and counts what they cost. Whatever goes wrong in one ends as a <see cref="ModelException"/>.</summary>
internal sealed class ModelService(ModelSettings settings, TokenLedger ledger, TimeProvider time, ILogger<ModelService> log) : IDisposable
{
    private const int CharactersPerToken = 4;
    private static readonly TimeSpan SignOfLifeEvery = TimeSpan.FromSeconds(1);

    private readonly IChatClient chat = OpenAiService.Chat(settings, time);

    /// <summary>Not streamed, since not every provider can stream a structured reply.</summary>
    public Task<string> AskAsync(ModelCall call, Deadline deadline) => RequestAsync(call, deadline, async (messages, options, received) =>
    {
        var response = await chat.GetResponseAsync(messages, options, deadline.Token);
        received.AddRange(response.ToChatResponseUpdates());
        return response.FinishReason == ChatFinishReason.ContentFilter ? throw new ModelException(ModelFault.ContentFilter) : response.Text;
    });

    public Task<ChatResponse> StreamAsync(ModelCall call, Deadline deadline, Action<ChatResponseUpdate> read) =>
        RequestAsync(call, deadline, async (messages, options, received) =>
        {
            var (length, lastSign) = (0, time.GetTimestamp());
            await foreach (var update in chat.GetStreamingResponseAsync(messages, options, deadline.Token))
            {
                if (update.ResponseId == Frames.MalformedId && update.Contents.Count == 0)
                {
                    log.MalformedFrame(call.Caller.TurnId);
                    call.Caller.Count(use => use with { MalformedFrames = use.MalformedFrames + 1 });
                    continue;
                }

                deadline.Heard();
                if (time.GetElapsedTime(lastSign) > SignOfLifeEvery)
                {
                    lastSign = time.GetTimestamp();
                    call.Caller.Count(use => use);
                }

                // The raw frame would keep its whole parsed JSON alive until the answer ends.
                received.Add(new(update.Role, update.Contents) { FinishReason = update.FinishReason });
                read(update.FinishReason == ChatFinishReason.ContentFilter ? throw new ModelException(ModelFault.ContentFilter) : update);

                // Not every server knows the parameter that limits the output.
                if ((length += update.Text.Length) > 2 * CharactersPerToken * settings.MaxOutputTokens)
                {
                    received.Add(new() { FinishReason = ChatFinishReason.Length });
                    break;
                }
            }

            return received.ToChatResponse();
        });

    public void Dispose() => chat.Dispose();

    private async Task<T> RequestAsync<T>(ModelCall call, Deadline deadline, Func<List<ChatMessage>, ChatOptions, List<ChatResponseUpdate>, Task<T>> send)
    {
        var (messages, received) = (call.Messages(), new List<ChatResponseUpdate>());
        try
        {
            // No temperature: reasoning models refuse one.
            return await send(messages, new() { MaxOutputTokens = settings.MaxOutputTokens, Tools = call.Tools, ResponseFormat = call.Format }, received);
        }
        catch (Exception error) when (error is not ModelException)
        {
            deadline.Token.ThrowIfCancellationRequested();
            var fault = error is not (ClientResultException or HttpRequestException or IOException) ? ModelFault.InvalidOutput
                : received.Count > 0 ? ModelFault.CutShort
                : ModelFault.Unreachable;
            throw new ModelException(fault, error.GetBaseException().GetType().Name);
        }
        finally
        {
            // A request that was refused costs nothing. One that we gave up on is billed all the same.
            if (received.Count > 0 || deadline.Token.IsCancellationRequested)
            {
                await CountTokensAsync(call, messages, received);
            }
        }
    }

    private Task CountTokensAsync(ModelCall call, List<ChatMessage> sent, List<ChatResponseUpdate> received)
    {
        var usage = received.SelectMany(update => update.Contents).OfType<UsageContent>().LastOrDefault()?.Details;
        var input = usage?.InputTokenCount is > 0 and { } reported ? reported : sent.Sum(message => message.Text.Length) / CharactersPerToken;
        var output = usage?.OutputTokenCount is > 0 and { } written ? written : received.Sum(update => update.Text.Length) / CharactersPerToken;
        call.Caller.Count(use => use with { InputTokens = use.InputTokens + input, OutputTokens = use.OutputTokens + output });
        return ledger.AddAsync(input + output);
    }
}
