using GiftChat.Pipeline.Answering.Model;
using GiftChat.Pipeline.Answering.Model.Calls;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Turns.Steps;

/// <summary>Asks the model about a message that the built-in reader is unsure of, or that has a photo.</summary>
internal sealed class ModelRead(Timeouts timeouts, LanguageModel? model = null) : ModelStep(model)
{
    private const int PhotoSlowness = 4;

    public override string Name => "model-read";

    protected override bool IsWanted(TurnContext turn, ModelSettings settings) => PhotoOf(turn, settings) is not null || turn is
    {
        Reading: { Confidence: < Interpretation.Sure, Intent: not Intent.ShowMore },
        Prompt: { Edit: null, Compare.Count: 0, Attachment: null },
    };

    protected override Patience PatienceFor(TurnContext turn, ModelSettings settings) =>
        Within(settings.QuickTimeout * (PhotoOf(turn, settings) is null ? 1 : PhotoSlowness), timeouts.Request);

    protected override async Task AskAsync(LanguageModel model, TurnContext turn, Scene scene, Caller caller, CancellationToken cancellation)
    {
        var photo = PhotoOf(turn, model.Settings);
        var reading = await model.ReadAsync(scene, photo, caller, cancellation);
        turn.Update(answer => answer with { Reading = reading });
        if (photo is not null && ReferenceEquals(reading, scene.Reading))
        {
            Note(turn, "model.photo-unclear");
        }
    }

    protected override void FallBack(TurnContext turn, ModelFault fault)
    {
        if (turn.Prompt.Attachment?.Photo is not null)
        {
            Note(turn, "model.photo-unseen");
        }
    }

    private static Photo? PhotoOf(TurnContext turn, ModelSettings settings) => settings.SeesImages ? turn.Prompt.Attachment?.Photo : null;
}
