using System.ComponentModel;
using GiftChat.Pipeline.Answering.Model.Grounding;

namespace GiftChat.Pipeline.Answering.Components;

/// <summary>A question with one-tap answers. The chosen option is sent as the next message.</summary>
[Description("A question with buttons for its answers. Use it only when the answer would change the choice of gift.")]
internal sealed record OptionList(
    [property: Description("One short question, in plain text.")] string Question,
    [property: Description("Two to six answers of a few words, as the shopper would say them. No prices.")] IReadOnlyList<string> Options) : Component
{
    public override OptionList? Validate(Facts facts, FieldErrors errors)
    {
        var question = errors.Text(nameof(Question), Question, FieldErrors.QuestionLength, facts);
        var options = errors.Items(nameof(Options), Options, fewest: 2, most: 6, (field, option) => errors.Text(field, option, FieldErrors.ReplyLength, facts));
        return question is null || options is null ? null : new(question, options);
    }
}
