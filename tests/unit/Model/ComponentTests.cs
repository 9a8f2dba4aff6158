using System.Text.Json.Nodes;
using GiftChat.Pipeline.Answering.Components;
using GiftChat.Pipeline.Answering.Model;

namespace GiftChat.UnitTests.Model;

public class ComponentTests(ModelShop shop) : SharedShopTests(shop)
{
    [Theory]
    [InlineData("show_cards", "productIds")]
    [InlineData("compare_products", "productIds")]
    [InlineData("offer_options", "question options")]
    [InlineData("ask_confirmation", "question accept decline")]
    public void A_tools_schema_is_its_records_constructor(string name, string fields)
    {
        var schema = JsonNode.Parse($"{ComponentTool.All.Single(tool => tool.Name == name).Schema.Json}")!;

        Assert.Equal(fields.Split(' '), schema["properties"]!.AsObject().Select(field => field.Key));
        Assert.Equal(fields.Split(' '), schema["required"]!.AsArray().Select(field => (string?)field));
        Assert.All(schema["properties"]!.AsObject(), field => Assert.NotNull(field.Value!["description"]));
    }

    [Theory]
    [InlineData("cards", typeof(CardList))]
    [InlineData("compare", typeof(ComparisonTable))]
    [InlineData("options", typeof(OptionList))]
    [InlineData("confirm", typeof(Confirmation))]
    public async Task A_tool_call_becomes_a_component_and_the_text_follows(string script, Type component)
    {
        Model.Play(script);
        var answer = (await Shop.SayAsync()).Answer;

        var slot = Assert.Single(answer.Components);
        Assert.Equal((script, ComponentState.Done, component), (slot.Id, slot.State, slot.Content!.GetType()));
        Assert.StartsWith("Here is what I found.", answer.Text);
    }

    [Fact]
    public async Task A_component_loads_and_is_done_under_one_id_with_the_cards_own_facts()
    {
        Model.Enqueue(Scripts.Call("compare_products", """{"productIds":[{id2},{id1}],"cards":[{"name":"Forged","price":1}]}""") with { HoldAfter = 0 });
        var running = await Shop.BeginAsync(new(ModelShop.Wish, "en"));
        var loading = Assert.Single((await running.WhenAsync(answer => answer.Components.Count > 0)).Components);
        Model.Release();
        var answer = await running.EndAsync();

        Assert.Equal((ComponentState.Loading, answer.Components.Single().Id), (loading.State, loading.Id));
        Assert.Equal([answer.Cards![1], answer.Cards[0]], ((ComparisonTable)answer.Components[0].Content!).Cards);
    }

    [Fact]
    public async Task Stop_leaves_nothing_loading()
    {
        Model.Play("tool-loading");
        var running = await Shop.BeginAsync(new(ModelShop.Wish, "en"));
        await running.WhenAsync(answer => answer.Components.Count > 0);
        await running.StopAsync();

        Assert.Empty((await running.EndAsync()).Components);
    }

    [Fact]
    public async Task A_correction_that_the_model_ignores_leaves_an_error_slot()
    {
        Model.Enqueue(Scripts.Call("compare_products", "{}"));
        Assert.Equal(ComponentState.Error, Assert.Single((await Shop.SayAsync()).Answer.Components).State);
    }

    [Theory]
    [InlineData("compare_products", """{"productIds":["{id1}","9","{id2}"]}""", "productIds[1]")]
    [InlineData("compare_products", """{"productIds":["{id1}",null,"{id2}"]}""", "productIds[1]")]
    [InlineData("offer_options", """{"question":"Which?","options":["Useful","Fun",{"a":1}]}""", "options[2]")]
    [InlineData("offer_options", """{"question":"Which?","options":["Wooden chess set","Useful","Fun"]}""", "options[0]")]
    [InlineData("offer_options", """{"question":"Which?","options":["Useful","The one at €3","Fun"]}""", "options[1]")]
    public async Task One_invalid_item_is_dropped_and_the_others_show(string tool, string arguments, string field)
    {
        Model.Enqueue(Scripts.Call(tool, arguments));
        var answer = (await Shop.SayAsync()).Answer;

        var slot = Assert.Single(answer.Components);
        Assert.Equal(2, (slot.Content as ComparisonTable)?.Cards.Count ?? ((OptionList)slot.Content!).Options.Count);
        Assert.StartsWith($"{field}: ", Assert.Single(slot.FieldErrors));
        Assert.Equal((ComponentState.Done, null, 1), (slot.State, slot.Correction, answer.Model!.InvalidOutputs));
    }

    [Fact]
    public async Task Invalid_output_goes_back_once_with_its_fields_named()
    {
        Model.Play("tool-corrected");
        var slot = Assert.Single((await Shop.SayAsync()).Answer.Components);

        Assert.Equal((ComponentState.Done, 0), (slot.State, slot.FieldErrors.Count));
        Assert.Contains("productIds: is required", slot.Correction);
        Assert.Equal(slot.Correction, (string?)Model.RequestsFor(ModelJob.Write)[1].Messages[^1]!["content"]);
    }

    [Theory]
    [InlineData("compare_products", """{"productIds":"1"}""", "productIds: has the wrong type")]
    [InlineData("compare_products", """{"productIds":["{id1}","{id1}"]}""", "productIds: must have at least 2")]
    [InlineData("compare_products", """{"productIds":["1",""", "$: must be one JSON object")]
    [InlineData("ask_confirmation", """{"question":"Buy it at elsewhere.invalid?","accept":"Yes","decline":"No"}""", "question: must be plain text")]
    [InlineData("ask_confirmation", """{"question":"Go on?","accept":"Yes","decline":"Yes"}""", "decline: must differ")]
    public async Task Output_that_is_invalid_twice_is_an_error_slot_and_the_answer_stands(string tool, string arguments, string error)
    {
        Model.Enqueue(Scripts.Call(tool, arguments) with { Then = Scripts.Call(tool, arguments) });
        var answer = (await Shop.SayAsync()).Answer;

        var slot = Assert.Single(answer.Components);
        Assert.Equal((ComponentState.Error, null), (slot.State, slot.Content));
        Assert.StartsWith(error, Assert.Single(slot.FieldErrors));
        Assert.Equal((true, 2), (answer.Model!.WroteText, answer.Model.InvalidOutputs));
    }

    [Fact]
    public async Task A_model_that_only_calls_tools_is_stopped_at_the_cap_and_the_built_in_writer_writes()
    {
        Model.Play("tool-loop");
        var answer = (await Shop.SayAsync()).Answer;

        Assert.Equal(ModelWriter.MostRounds, Model.RequestsFor(ModelJob.Write).Count);
        Assert.Single(answer.Components);
        Assert.False(answer.Model!.WroteText);
        Assert.NotEqual("", answer.Text);
    }

    [Fact]
    public async Task An_unknown_tool_shows_nothing_and_the_text_of_two_rounds_is_two_paragraphs()
    {
        Model.Enqueue(new("One moment.") { Calls = [new("set_price", "{}")], Then = new("All done.") });
        var answer = (await Shop.SayAsync()).Answer;

        Assert.Equal(("One moment.\n\nAll done.", 0), (answer.Text, answer.Components.Count));
    }

    [Fact]
    public async Task The_built_in_comparison_is_not_doubled()
    {
        var first = await Shop.BeginAsync(new(ModelShop.Wish, "en"));
        string[] ids = [.. (await first.EndAsync()).Cards!.Select(card => card.Id)];
        Model.Reset();
        Model.Play("compare");
        var answer = await (await Shop.BeginAsync(new("Compare them", "en") { Compare = ids }, first)).EndAsync();

        Assert.Equal(ids, ((ComparisonTable)Assert.Single(answer.Components).Content!).ProductIds);
        Assert.DoesNotContain("compare_products", Model.RequestsFor(ModelJob.Write)[0].Body["tools"]!.ToJsonString());
    }
}
