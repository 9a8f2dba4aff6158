using GiftChat.Pipeline.Answering.Model;
using GiftChat.Pipeline.Answering.Model.Calls;

namespace GiftChat.Pipeline.Turns.Steps;

/// <summary>A step that a model does, if there is one. Its failure is never the turn's: the built-in result stands.</summary>
internal abstract class ModelStep(LanguageModel? model) : IStep
{
    public abstract string Name { get; }

    public async ValueTask RunAsync(TurnContext turn, CancellationToken cancellation)
    {
        if (model is null || !IsWanted(turn, model.Settings))
        {
            return;
        }

        var caller = new Caller(turn.Id, PatienceFor(turn, model.Settings), change => turn.Update(
            answer => change(answer.Model ?? model.Unused) is var use && use != answer.Model ? answer with { Model = use } : answer));
        try
        {
            await AskAsync(model, turn, new Scene(turn.Prompt, turn.Reading, turn.History, turn.Index), caller, cancellation);
        }
        catch (ModelException error)
        {
            // A shopper who pressed Stop keeps what was written, whatever failed in the same instant.
            cancellation.ThrowIfCancellationRequested();
            caller.Count(use => use with { Fallback = error.Fault.Type });
            FallBack(turn, error.Fault);
        }
    }

    protected static Patience Within(params TimeSpan[] limits) => new(limits.Min());

    protected static void Note(TurnContext turn, string key) => turn.Update(answer => answer with { Notes = [.. answer.Notes, turn.Phrases[key]] });

    protected abstract bool IsWanted(TurnContext turn, ModelSettings settings);

    protected abstract Patience PatienceFor(TurnContext turn, ModelSettings settings);

    protected abstract Task AskAsync(LanguageModel model, TurnContext turn, Scene scene, Caller caller, CancellationToken cancellation);

    protected virtual void FallBack(TurnContext turn, ModelFault fault)
    {
    }
}
