using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using GiftChat.Pipeline;
using GiftChat.Pipeline.Answering.Model;
using GiftChat.Pipeline.Answering.Model.Calls;
using GiftChat.Web.Hosting;
using Microsoft.Extensions.AI;
using Microsoft.Extensions.Hosting;

namespace GiftChat.UnitTests.Model;

public class SetupTests(ModelShop shop) : SharedShopTests(shop)
{
    [Theory]
    [InlineData("Endpoint=http://127.0.0.1/v1", "Name must say")]
    [InlineData("Name=m", "Endpoint must be too")]
    [InlineData("Endpoint=localhost:11434 Name=m", "http or https")]
    [InlineData("Endpoint=http://me:secret@127.0.0.1/v1 Name=m", "no password")]
    [InlineData("Endpoint=http://127.0.0.1/v1/chat/completions Name=m", "base URL")]
    [InlineData("Endpoint=http://127.0.0.1/v1 Name=m ApiKey=secret\nkey", "line break")]
    [InlineData("Embeddings:Endpoint=http://127.0.0.1/v1", "Embeddings:Endpoint is set")]
    [InlineData("BreakAfter=1", "BreakAfter")]
    [InlineData("DailyTokens=-1", "DailyTokens")]
    public void A_wrong_setting_is_explained_and_no_secret_is_quoted(string settings, string explanation)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new() { Args = [.. settings.Split(' ').Select(setting => $"--GiftChat:Model:{setting}")] });
        var message = Assert.Throws<ClearException>(() => builder.AddSettings<ModelSettings>("Model")).Message;

        Assert.Contains(explanation, message);
        Assert.DoesNotContain("secret", message);
    }

    [Fact]
    public async Task With_no_endpoint_there_is_no_model_and_no_photo_upload()
    {
        await using var plain = await ModelShop.StartAsync("Model:Endpoint=", "Model:Name=", "Model:Vision=true");
        var answer = (await plain.SayAsync()).Answer;

        Assert.Equal((null, 3, 0), (answer.Model, answer.Cards!.Count, answer.ModelNotes().Length));
        Assert.False(plain.App.Service<ModelSettings>().SeesImages);
    }

    [Fact]
    public async Task An_embeddings_endpoint_embeds_the_catalogue_and_the_query_without_the_chat_key()
    {
        await using var own = await ModelShop.StartAsync("Search:Embeddings=true", "Model:Embeddings:Endpoint={model}", "Model:Embeddings:Name=vectors");
        await Eventually.TrueAsync(async () => (await own.SayAsync()).Answer.Cards!.Count == 3 && Embedded(own).Contains("\"gardening\""));

        Assert.Contains("Copper watering can", Embedded(own));
        Assert.All(own.Model.RequestsFor(ModelJob.Embed), request => Assert.Equal(("vectors", "Bearer none"), ((string?)request.Body["model"], request.Authorization)));
    }

    [Fact]
    public async Task Embeddings_may_come_as_numbers_although_base64_was_asked_for()
    {
        Model.Enqueue(new() { Body = """{"object":"list","data":[{"object":"embedding","index":0,"embedding":[0.6,0.8]}],"model":"m"}""" }, ModelJob.Embed);
        using var generator = OpenAiService.Embeddings(new() { Endpoint = Model.Settings["Model:Endpoint"] + "/", Name = "m" });
        var vector = await generator.GenerateVectorAsync("tea");
        Assert.Equal([0.6f, 0.8f], vector.ToArray());
    }

    [Theory]
    [InlineData(400, """{"object":"error","message":"This model's maximum context length is 4096 tokens.","code":400}""", "context-overflow")]
    [InlineData(413, "", "context-overflow")]
    [InlineData(400, """{"error":{"code":"content_filter","innererror":{"code":"ResponsibleAIPolicyViolation"}}}""", "content-filter")]
    [InlineData(403, "", "unauthorized")]
    [InlineData(301, "", "not-found")]
    [InlineData(498, """{"error":{"code":"capacity_exceeded"}}""", "server-error")]
    [InlineData(422, "", "rejected")]
    public void A_providers_error_is_named(int status, string body, string fault) => Assert.Equal(fault, ProviderErrors.From(status, body).Fault.Type);

    [Theory]
    [InlineData("Retry-After", "7", 7.0)]
    [InlineData("Retry-After", "Thu, 01 Jan 1970 00:00:09 GMT", 9.0)]
    [InlineData("retry-after-ms", "1500", 1.5)]
    [InlineData("Retry-After", "soon", null)]
    public void A_wait_is_read_in_each_of_its_forms(string header, string value, double? seconds)
    {
        using var response = new HttpResponseMessage();
        response.Headers.TryAddWithoutValidation(header, value);
        Assert.Equal(seconds, ProviderErrors.RetryAfter(response, DateTimeOffset.UnixEpoch)?.TotalSeconds);
    }

    [Fact]
    public async Task Another_suite_can_drive_the_scripted_model_over_HTTP()
    {
        using var qa = new Shopper(Model.Address);
        Assert.Equal(HttpStatusCode.BadRequest, (await qa.Http.PostAsJsonAsync("control", new { play = "no-such-script" })).StatusCode);
        Assert.Equal(HttpStatusCode.BadRequest, (await qa.Http.PostAsJsonAsync("control", new { play = "cut", tims = 1 })).StatusCode);
        await qa.Http.PostAsJsonAsync("control", new { play = "unauthorized", when = "aiandus" });
        await qa.Http.PostAsJsonAsync("control", new { script = new { text = "One. Two is {price1}.", holdAfter = 1 }, times = 1 });

        var held = Shop.SayAsync();
        await Eventually.TrueAsync(async () => (await qa.Http.GetFromJsonAsync<JsonArray>("control/requests"))!.Any(request => (bool)request!["isHeld"]!));
        await qa.Http.PostAsync("control/release", null);
        Assert.StartsWith("One. Two is €", (await held).Sent);
        Assert.Equal("unauthorized", (await Shop.SayAsync(ModelShop.EstonianWish)).Answer.Model!.Fallback);

        await qa.Http.DeleteAsync("control");
        Assert.Null((await Shop.SayAsync(ModelShop.EstonianWish)).Answer.Model!.Fallback);
    }

    private static string Embedded(ModelShop own) => string.Concat(own.Model.RequestsFor(ModelJob.Embed).Select(request => request.Body["input"]!.ToJsonString()));
}
