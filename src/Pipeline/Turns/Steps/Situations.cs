using GiftChat.Pipeline.Answering.Writing;

namespace GiftChat.Pipeline.Turns.Steps;

internal static class Situations
{
    public static Situation Situation(this TurnContext turn) => new(turn.Reading, turn.Index)
    {
        History = turn.History,
        ShownCount = turn.Shown.Count,
        Finding = turn.Finding,
        Wishes = turn.Prompt.Attachment?.Wishes ?? [],
    };
}
