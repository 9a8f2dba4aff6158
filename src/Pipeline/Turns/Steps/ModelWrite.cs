using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Answering.Model;
using GiftChat.Pipeline.Answering.Model.Calls;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Turns.Steps;

/// <summary>Lets the model write about new cards, or answer a question about shown ones. If it leaves no text, the next step writes.</summary>
internal sealed class ModelWrite(Timeouts timeouts, LanguageModel? model = null) : ModelStep(model)
{
    public override string Name => "model-write";

    // Stock, delivery and currencies are matters of fact that the built-in writer has and the model has not.
    protected override bool IsWanted(TurnContext turn, ModelSettings settings) => turn is
    {
        Reading: { Intent: not Intent.ShowMore, OtherCurrency: null, Question: null or { Aspect: not (Aspect.Stock or Aspect.Delivery) } },
        Prompt.Attachment: null or { Wishes.Count: 0 },
    } && Subjects(turn).Count > 0;

    protected override Patience PatienceFor(TurnContext turn, ModelSettings settings) => new(timeouts.Request, timeouts.Inactivity);

    protected override async Task AskAsync(LanguageModel model, TurnContext turn, Scene scene, Caller caller, CancellationToken cancellation)
    {
        void Update(Func<Answer, Answer> change) =>
            turn.Update(answer => Credited(change(answer)));

        if (!await model.WriteAsync(scene, turn.Answer, Subjects(turn), turn.Finding?.Shortfall, Update, caller, cancellation))
        {
            Note(turn, "model.shortened");
        }
    }

    protected override void FallBack(TurnContext turn, ModelFault fault)
    {
        turn.Update(answer => Credited(answer with { Text = "" }));
        Note(turn, $"model.{fault.Type}");
    }

    private static Answer Credited(Answer answer) => answer with { Model = answer.Model! with { WroteText = answer.Text != "" } };

    private static IReadOnlyList<Card> Subjects(TurnContext turn) => turn.Reading.Intent is Intent.ProductQuestion or Intent.Compare
        ? [.. turn.Reading.About.Select(id => turn.History.SelectMany(past => past.Answer.Cards ?? []).LastOrDefault(card => card.Id == id)).OfType<Card>()]
        : turn.Answer.Cards ?? [];
}
