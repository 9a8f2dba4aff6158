using GiftChat.Pipeline.Conversations;

namespace GiftChat.Pipeline.Turns;

/// <summary>The first step of a turn. It comes before storage, so a refused message leaves no trace.</summary>
internal static class Guard
{
    public static TurnRequest Admit(TurnRequest request, Limits limits)
    {
        if (!Ids.IsValid(request.ConversationId) || !Ids.IsValid(request.TurnId) || !Ids.IsValid(request.InPlaceOf ?? request.TurnId))
        {
            throw new RefusedException(Refusal.NotFound);
        }

        var text = PlainText.Clean(request.Prompt.Text);
        if (text.Length == 0)
        {
            throw new RefusedException(Refusal.Empty);
        }

        return text.Length > limits.MessageLength
            ? throw new RefusedException(Refusal.TooLong) { Amount = limits.MessageLength }
            : request with { Prompt = request.Prompt with { Text = text } };
    }
}
