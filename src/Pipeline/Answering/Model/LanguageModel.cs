using GiftChat.Pipeline.Answering.Components;
using GiftChat.Pipeline.Answering.Model.Calls;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering.Model;

/// <summary>What the model does for us. Each job throws a <see cref="ModelException"/> when the built-in result must stand.</summary>
internal sealed class LanguageModel(ModelSettings settings, StructuredCalls structured, ModelGate gate, ModelService service)
{
    private const int Glimpse = 160;
    private const int WholeListing = 1200;

    public ModelSettings Settings => settings;

    public ModelUse Unused { get; } = new(settings.Name!, OpenAiService.ProviderOf(settings));

    public Task<Reading> ReadAsync(Scene scene, Photo? photo, Caller caller, CancellationToken cancellation)
    {
        var data = scene.WithHistory(scene.Data("read", scene.LastCards, Glimpse), scene.LastCards);
        (data["recipients"], data["occasions"]) = (Scene.Json(Recipients.All), Scene.Json(Occasions.All));
        return structured.AskAsync(data, photo, Interpretation.Schema, (read, errors) => ((Interpretation)read).Improve(scene, errors), caller, cancellation);
    }

    /// <summary>The same matches, the first few in the model's order. Each takes the score of its new place, so later steps keep that order.</summary>
    public async Task<IReadOnlyList<Match>> RerankAsync(Scene scene, IReadOnlyList<Match> ranked, Caller caller, CancellationToken cancellation)
    {
        var finalists = ranked.Take(CardList.Most).ToList();
        var facts = scene.FactsFor(finalists.Select(match => Cards.For(match, scene.Reading.Brief, scene.Index)));
        var chosen = await structured.AskAsync(
            scene.Data("rerank", facts.Cards, Glimpse), photo: null, ComponentTool.ShowCards.Schema,
            (list, errors) => ((CardList)list).Validate(facts, errors), caller, cancellation);
        var reordered = chosen.ProductIds.Select(id => finalists.First(match => match.Product.Id == id)).Union(finalists);
        return [.. reordered.Select((match, place) => match with { Score = finalists[place].Score }), .. ranked.Skip(finalists.Count)];
    }

    /// <param name="products">The cards to write about.</param>
    /// <returns>Whether the answer is whole.</returns>
    public Task<bool> WriteAsync(
        Scene scene, Answer answer, IReadOnlyList<Card> products, Shortfall? shortfall,
        Action<Func<Answer, Answer>> update, Caller caller, CancellationToken cancellation)
    {
        var data = scene.WithHistory(scene.Data("write", products, WholeListing), products);
        data["intent"] = Scene.Name(scene.Reading.Intent);
        if (answer.Unmet.Count > 0)
        {
            data["notInShop"] = Scene.Json(answer.Unmet);
        }

        if (shortfall is not null)
        {
            data["fewerBecause"] = Scene.Name(shortfall.Cause);
        }

        return new ModelWriter(gate, service, scene.FactsFor([.. products, .. scene.EarlierCards]), answer, update).WriteAsync(data, caller, cancellation);
    }
}
