using GiftChat.Pipeline.Answering.Components;
using GiftChat.Pipeline.Answering.Suggesting;
using GiftChat.Pipeline.Answering.Writing;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Turns.Steps;

/// <summary>Offers one-tap next messages: the options of a question, or else suggestions.</summary>
internal sealed class Suggest : IStep
{
    public string Name => "suggest";

    public async ValueTask RunAsync(TurnContext turn, CancellationToken cancellation)
    {
        var now = turn.Situation();
        var rehearsal = new Rehearsal(
            turn.Index,
            now.Brief.Language,
            [.. turn.History, new Turn(turn.Id, turn.ConversationId, null, turn.Prompt, turn.Answer, default)],
            turn.Shown.Concat(now.Picks.Select(match => match.Product.Id)).ToHashSet());

        if (now.Reading is { Intent: Intent.Clarify, AskFor: not null })
        {
            var list = new OptionList(Clarification.Question(now), await Suggestions.OptionsAsync(now, rehearsal, cancellation));
            turn.Update(answer => answer with { Components = [.. answer.Components, new("options", ComponentState.Done, list)] });
        }
        else
        {
            var suggestions = await Suggestions.NextAsync(now, rehearsal, cancellation);
            turn.Update(answer => answer with { Suggestions = suggestions });
        }
    }
}
