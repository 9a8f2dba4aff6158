using System.ComponentModel;
using GiftChat.Pipeline.Answering.Model.Grounding;

namespace GiftChat.Pipeline.Answering.Components;

/// <summary>A proposal to accept or decline. The chosen reply is sent as the next message.</summary>
[Description("A proposal for the next search, with a button to accept and one to decline.")]
internal sealed record Confirmation(
    [property: Description("One short question, in plain text.")] string Question,
    [property: Description("The shopper's next message if they accept. It must make sense alone: \"Show me cheaper ones\".")] string Accept,
    [property: Description("The shopper's next message if they decline.")] string Decline) : Component
{
    public override Confirmation? Validate(Facts facts, FieldErrors errors)
    {
        var question = errors.Text(nameof(Question), Question, FieldErrors.QuestionLength, facts);
        var accept = errors.Text(nameof(Accept), Accept, FieldErrors.ReplyLength, facts);
        var decline = errors.Text(nameof(Decline), Decline, FieldErrors.ReplyLength, facts);
        if (accept is not null && accept == decline)
        {
            decline = errors.Add<string>(nameof(Decline), "must differ from accept");
        }

        return question is null || accept is null || decline is null ? null : new(question, accept, decline);
    }
}
