using System.Text.Json.Nodes;
using GiftChat.Pipeline.Answering.Components;
using GiftChat.Pipeline.Answering.Model.Calls;
using GiftChat.Pipeline.Answering.Model.Grounding;
using GiftChat.Pipeline.Conversations;
using Microsoft.Extensions.AI;
using StreamingChatCompletionUpdate = OpenAI.Chat.StreamingChatCompletionUpdate;

namespace GiftChat.Pipeline.Answering.Model;

/// <summary>Has the model write one answer: checked sentences as they come, and components over a few rounds of tool calls.</summary>
/// <param name="answer">The answer so far, with its cards.</param>
internal sealed class ModelWriter(ModelGate gate, ModelService service, Facts facts, Answer answer, Action<Func<Answer, Answer>> update)
{
    /// <summary>Enough for a call, its correction and the text.</summary>
    public const int MostRounds = 3;

    private readonly ToolCalls tools = new(answer.Components, facts, update);
    private readonly ProseCheck check = new(facts);
    private string text = "";

    /// <returns>Whether the answer is whole. One that ran past the output limit keeps its complete sentences.</returns>
    public async Task<bool> WriteAsync(JsonObject data, Caller caller, CancellationToken cancellation)
    {
        var call = new ModelCall(Scene.Instructions("write"), data, caller) { Tools = Offered() };
        try
        {
            for (var round = 1; ; round++)
            {
                call.IsCommitted = false;
                var response = await gate.RunAsync(call, deadline => RoundAsync(call, deadline), cancellation);
                if (CallsIn(response) is not { Count: > 0 } calls || response.FinishReason == ChatFinishReason.Length)
                {
                    return response.FinishReason != ChatFinishReason.Length;
                }

                var results = calls.Select(made => new FunctionResultContent(made.CallId, tools.Run(made))).ToList<AIContent>();
                if (round == MostRounds)
                {
                    return text != "" || tools.ShowedAny ? true : throw new ModelException(ModelFault.InvalidOutput);
                }

                call.Rounds.AddRange([.. response.Messages, new(ChatRole.Tool, results)]);
                call.Tools = call.Tools is null || round + 1 == MostRounds ? null : Offered();
            }
        }
        finally
        {
            tools.End();
            caller.Count(use => use with { InvalidOutputs = use.InvalidOutputs + tools.InvalidOutputs });
        }
    }

    private static List<FunctionCallContent> CallsIn(ChatResponse response) =>
        [.. response.Messages.SelectMany(message => message.Contents).OfType<FunctionCallContent>()];

    // A turn with cards of its own has no use for the same cards again.
    private List<AITool>? Offered() => tools.Open
        .Where(tool => tool != ComponentTool.ShowCards || answer.Cards is null)
        .Select(tool => tool.Declaration).ToList() is { Count: > 0 } some ? some : null;

    private async Task<ChatResponse> RoundAsync(ModelCall call, Deadline deadline)
    {
        var sentences = new Sentences([.. facts.Cards.Select(card => card.Name)]);
        var response = await service.StreamAsync(call, deadline, part =>
        {
            foreach (var piece in sentences.Add(part.Text))
            {
                Send(piece, call);
            }

            // Only the raw frame tells of a call before its last argument has come.
            foreach (var begun in (part.RawRepresentation as StreamingChatCompletionUpdate)?.ToolCallUpdates ?? [])
            {
                tools.Begin(begun.FunctionName);
            }
        });

        if (response.FinishReason == ChatFinishReason.Length)
        {
            return text != "" ? response : throw new ModelException(ModelFault.TooLong);
        }

        Send(sentences.Rest().TrimEnd(), call);
        return text != "" || tools.ShowedAny || CallsIn(response).Count > 0 ? response : throw new ModelException(ModelFault.Empty);
    }

    private void Send(string piece, ModelCall call)
    {
        // Some chat templates open the thinking themselves, so only its end shows that the text so far was not the answer.
        if (piece.Split("</think>") is [_, .., var afterThinking])
        {
            (text, piece, call.IsCommitted) = ("", afterThinking, false);
            update(written => written with { Text = text });
        }

        var verdict = check.Check(piece);
        if (verdict.Objection is { } objection)
        {
            throw new ModelException(ModelFault.Ungrounded, Scene.Name(objection));
        }

        if (!string.IsNullOrWhiteSpace(verdict.Text))
        {
            text += call.IsCommitted ? verdict.Text : (text == "" ? "" : "\n\n") + verdict.Text.TrimStart();
            call.IsCommitted = true;
            update(written => written with { Text = text });
        }
    }
}
