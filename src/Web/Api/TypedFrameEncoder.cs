using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Turns;
using GiftChat.Web.Streaming;

namespace GiftChat.Web.Api;

/// <summary>A turn as the <c>data: {"type": …}</c> frames of <c>POST /api/chat/stream</c>.</summary>
internal sealed class TypedFrameEncoder(EventStream stream)
{
    private bool hasBegun;

    public void Encode(TurnUpdate update)
    {
        if (!hasBegun)
        {
            hasBegun = true;
            Add(new { type = "meta", conversation_id = update.Turn.ConversationId, message_id = update.Turn.Id });
            Add(new { type = "status", status = "searching" });
        }

        foreach (var frame in update.Events.Select(turnEvent => FrameFor(turnEvent, update.Turn)).OfType<object>())
        {
            Add(frame);
        }
    }

    private static object? FrameFor(TurnEvent turnEvent, Turn turn) => turnEvent switch
    {
        CardsPicked => new { type = "status", status = "writing", sources = turn.Answer.Products() },
        TextCleared => new { type = "clear" },
        TextWritten(var text) => new { type = "token", content = text },
        Ended({ Fault: { } fault }) => new { type = "error", message = fault.Explain(turn), error_type = fault.Type, can_retry = fault.CanRetry },
        Ended(var answer) => Done(turn, answer),
        _ => null,
    };

    private static object Done(Turn turn, Answer answer) => new
    {
        type = "done",
        sources = answer.Products(),
        suggestions = answer.Choices(),
        answer_origin = answer.Model is { WroteText: true } ? "model" : "built_in",
        provenance_note = string.Join(' ', answer.Notes),
        question_type = answer.Reading?.Intent,
        conversation_id = turn.ConversationId,
        message_id = turn.Id,
        max_rerank_score = answer.TopScore,
        model_name = answer.Model?.Name,
        provider = answer.Model?.Provider,
        timing = new
        {
            search_ms = answer.Time("retrieve", "funnel"),
            rerank_ms = answer.Time("rerank", "diversify"),
            llm_ms = answer.Time("model-read", "model-rerank", "model-write"),
            total_ms = answer.Time("total"),
        },
    };

    private void Add(object frame) => stream.Add(null, ApiJson.Write(frame));
}
