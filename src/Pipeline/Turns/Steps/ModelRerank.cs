using GiftChat.Pipeline.Answering.Model;
using GiftChat.Pipeline.Answering.Model.Calls;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Turns.Steps;

/// <summary>Lets the model reorder the finalists, when there are more of them than cards.</summary>
internal sealed class ModelRerank(Timeouts timeouts, LanguageModel? model = null) : ModelStep(model)
{
    public override string Name => "model-rerank";

    // A changed pill is answered at once, as "show more" is.
    protected override bool IsWanted(TurnContext turn, ModelSettings settings) => settings.Rerank && turn is
    {
        Finding.Ranked.Count: > Finder.CardsPerTurn,
        Reading.Intent: not Intent.ShowMore,
        Prompt: { Edit: null, Attachment: null or { Wishes.Count: 0 } },
    };

    protected override Patience PatienceFor(TurnContext turn, ModelSettings settings) => Within(settings.QuickTimeout, timeouts.Request);

    protected override async Task AskAsync(LanguageModel model, TurnContext turn, Scene scene, Caller caller, CancellationToken cancellation) =>
        turn.Finding = turn.Finding! with { Ranked = await model.RerankAsync(scene, turn.Finding.Ranked, caller, cancellation) };
}
