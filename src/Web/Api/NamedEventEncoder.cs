using System.Text;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Turns;
using GiftChat.Web.Streaming;

namespace GiftChat.Web.Api;

/// <summary>A turn as the named events of <c>POST /api/chat</c>.</summary>
internal sealed class NamedEventEncoder(EventStream stream)
{
    private readonly StringBuilder content = new();
    private IReadOnlyList<string> suggestions = [];

    public void Encode(TurnUpdate update)
    {
        foreach (var turnEvent in update.Events)
        {
            Encode(turnEvent, update.Turn);
        }
    }

    private void Encode(TurnEvent turnEvent, Turn turn)
    {
        switch (turnEvent)
        {
            case Understood(var reading, var pool):
                Add("product-metadata", new
                {
                    turn.ConversationId,
                    Diagnostics = turn.Answer.Diagnostics(),
                    ContextData = turn.Answer.ContextData(),
                    SearchParams = SearchParams.From(reading.Brief),
                    PoolMetrics = pool,
                });
                break;
            case CardsPicked { Cards.Count: > 0 }:
                Add("tool-output", new { ToolName = "recommend_gifts", Products = turn.Answer.Products(), Operation = "replace" });
                break;
            case TextCleared:
                // This protocol cannot take text back, so the new text follows as a paragraph of its own.
                AddText("\n\n");
                break;
            case TextWritten(var text):
                AddText(text);
                break;
            case Suggested or ComponentsChanged when turn.Answer.Choices() is var choices && !choices.SequenceEqual(suggestions):
                suggestions = choices;
                Add("smart-suggestions", new { suggestions });
                break;
            case Ended({ Fault: { } fault }):
                Add("error", new { fault.Type, Message = fault.Explain(turn), fault.CanRetry, turn.ConversationId, MessageId = turn.Id });
                break;
            case Ended(var answer):
                Add("perf", answer.Metrics());
                Add("done", new
                {
                    turn.ConversationId,
                    MessageId = turn.Id,
                    Content = content.ToString(),
                    Products = answer.Products(),
                    ContextData = answer.ContextData(),
                    SmartSuggestions = suggestions,
                    answer.Notes,
                    Metrics = answer.Metrics(),
                    Diagnostics = answer.Diagnostics(),
                    StreamingComplete = true,
                });
                break;
        }
    }

    private void AddText(string text)
    {
        content.Append(text);
        Add("text", new { Content = text });
    }

    private void Add(string name, object data) => stream.Add(name, ApiJson.Write(data));
}
