using System.Text.Json.Nodes;

namespace GiftChat.UnitTests.Model;

/// <summary>Each test words its wish differently, or it would be given another's remembered reply.</summary>
public class RerankTests(ModelShop shop) : SharedShopTests(shop)
{
    private IReadOnlyList<ModelRequest> Asked => Model.RequestsFor(ModelJob.Rerank);

    [Fact]
    public async Task The_models_favourite_comes_first_and_an_identical_call_is_not_made_twice()
    {
        Model.Enqueue(new("""{"productIds":["{id6}"]}"""), ModelJob.Rerank);
        var (first, again) = (await Shop.SayAsync(Wish(41)), await Shop.SayAsync(Wish(41)));

        Assert.Equal(Finalist(6), first.Answer.Cards![0].Id);
        Assert.Equal(first.Answer.Cards, again.Answer.Cards);
        Assert.Equal("json_schema", (string?)Assert.Single(Asked).Body["response_format"]!["type"]);
    }

    [Fact]
    public async Task A_product_that_is_no_finalist_cannot_be_chosen()
    {
        Model.Enqueue(new("<think>{hm}</think>```json\n{\"productIds\":[\"12\",\"{id5}\"]}\n```"), ModelJob.Rerank);
        var answer = (await Shop.SayAsync(Wish(42))).Answer;

        Assert.Equal((Finalist(5), 1), (answer.Cards![0].Id, answer.Model!.InvalidOutputs));
        Assert.DoesNotContain(answer.Cards, card => card.Id == "12");
    }

    [Fact]
    public async Task Invalid_output_is_corrected_once()
    {
        Model.Enqueue(new("""{"ids":[]}"""), ModelJob.Rerank);
        Model.Enqueue(new("""{"productIds":["{id5}"]}"""), ModelJob.Rerank);
        var answer = (await Shop.SayAsync(Wish(43))).Answer;

        Assert.Contains("productIds: is required", (string?)Asked[1].Messages[^1]!["content"]);
        Assert.Equal((Finalist(5), null), (answer.Cards![0].Id, answer.Model!.Fallback));
    }

    [Fact]
    public async Task After_a_second_invalid_output_the_built_in_order_stands_and_nothing_is_remembered()
    {
        Model.Enqueue(new("I like the second one."), ModelJob.Rerank, times: 2);
        var answer = (await Shop.SayAsync(Wish(44))).Answer;

        Assert.Equal((2, Finalist(1), "invalid-output"), (Asked.Count, answer.Cards![0].Id, answer.Model!.Fallback));
        await Shop.SayAsync(Wish(44));
        Assert.Equal(3, Asked.Count);
    }

    [Fact]
    public async Task A_model_without_schemas_is_asked_for_plain_JSON()
    {
        Model.Enqueue(Scripts.Error(400, null, "This model does not support response format `json_schema`."), ModelJob.Rerank);
        var answer = (await Shop.SayAsync(Wish(45))).Answer;

        Assert.Equal(["json_schema", "json_object"], Asked.Select(request => (string?)request.Body["response_format"]!["type"]));
        Assert.Null(answer.Model!.Fallback);
    }

    private static string Wish(int budget) => $"Gardening gift for my dad, under {budget} euros";

    private string? Finalist(int place) => (string?)((JsonArray)Asked[0].Data["products"]!)[place - 1]!["id"];
}
