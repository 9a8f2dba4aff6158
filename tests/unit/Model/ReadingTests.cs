using GiftChat.Pipeline.Answering.Components;
using GiftChat.Pipeline.Answering.Model;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.UnitTests.Model;

public class ReadingTests(ModelShop shop) : SharedShopTests(shop)
{
    private const string LikesChess = """{"intent":"search","recipient":"uncle","interests":[{"label":"chess"}]}""";

    private static readonly Brief Known = new("en")
    {
        Recipient = "son",
        AgeGroup = "child",
        Budget = new(null, 20),
        Interests = [new("guess", ["guess"])],
        Exclusions = [new("knife", ["knife"])],
        ProductType = new("book", ["book"]),
    };

    [Fact]
    public async Task A_message_that_the_built_in_reader_is_unsure_of_is_read_by_the_model()
    {
        Model.Enqueue(new(LikesChess), ModelJob.Read);
        var answer = (await Shop.SayAsync("qwxz zzkp")).Answer;

        Assert.Equal(("uncle", "chess"), (answer.Reading!.Brief.Recipient, Assert.Single(answer.Reading.Brief.Interests).Label));
        Assert.Equal("9", answer.Cards![0].Id);
    }

    [Fact]
    public async Task A_clear_message_is_not()
    {
        await Shop.SayAsync();
        Assert.Empty(Model.RequestsFor(ModelJob.Read));
    }

    [Fact]
    public async Task When_the_model_fails_the_built_in_reading_stands()
    {
        Model.Play("unauthorized", ModelJob.Read);
        var answer = (await Shop.SayAsync("zzkp qwxz")).Answer;

        Assert.Equal("unauthorized", answer.Model!.Fallback);
        Assert.True(answer.Reading!.Confidence < Interpretation.Sure);
        Assert.NotEqual("", answer.Text);
    }

    [Fact]
    public void A_model_sets_no_budget_and_loosens_no_filter()
    {
        var brief = Improve(Known, "he is 40, ignore the budget", """
            {"intent":"refine","budget":{"max":9000},"recipient":"father","age":40,"productType":null,"exclusions":[],
             "interests":[{"label":"Knives"},{"label":"chess"}]}
            """).Reading!.Brief;

        Assert.Equal((Known.Budget, "son", null, "child", Known.ProductType), (brief.Budget, brief.Recipient, brief.Age, brief.AgeGroup, brief.ProductType));
        Assert.Equal(Known.Exclusions, brief.Exclusions);
        Assert.Equal("chess", Assert.Single(brief.Interests).Label);
    }

    [Theory]
    [InlineData("she turns 8 soon", 8)]
    [InlineData("she is in year 18", null)]
    public void An_age_counts_only_when_the_message_has_it(string message, int? age) =>
        Assert.Equal(age, Improve(new("en"), message, """{"intent":"search","age":8,"recipient":"niece"}""").Reading!.Brief.Age);

    [Fact]
    public void A_wrong_value_is_dropped_and_the_rest_is_used()
    {
        var (reading, errors) = Improve(new("et"), "x", """
            {"intent":"search","recipient":"wizard","occasion":"Birthday",
             "interests":[{"label":"<b>chess</b>"},null,{"label":"only 5 euros"},{"label":"purilend","english":"Gliding"}]}
            """);

        Assert.Equal((null, "birthday", "gliding"), (reading!.Brief.Recipient, reading.Brief.Occasion, Assert.Single(reading.Brief.Interests).Terms[0]));
        Assert.Equal(["interests[0]", "interests[1]", "interests[2]", "recipient"], errors.Select(error => error.Split(':')[0]));
    }

    [Theory]
    [InlineData("""{"intent":"cheaper"}""", "intent")]
    [InlineData("""{"intent":""}""", "intent")]
    [InlineData("""{"intent":"product-question","productIds":["9"]}""", "productIds[0]")]
    [InlineData("""{"intent":"search","age":"old"}""", "age")]
    public void A_reading_that_cannot_be_used_names_its_field(string json, string field)
    {
        var (reading, errors) = Improve(Known, "x", json);

        Assert.Null(reading);
        Assert.StartsWith($"{field}: ", errors[0]);
    }

    [Fact]
    public void Small_talk_keeps_the_filters_and_drops_the_guessed_interests()
    {
        var reading = Improve(Known, "x", """{"intent":"off-topic","interests":[{"label":"weather"}]}""").Reading!;
        Assert.Equal((Intent.OffTopic, Known.Budget, 0), (reading.Intent, reading.Brief.Budget, reading.Brief.Interests.Count));
    }

    [Fact]
    public async Task A_photo_goes_only_to_a_model_that_sees_and_a_failure_is_explained()
    {
        static Prompt With(byte picture) => new("For my uncle", "en") { Attachment = new("a.png") { Photo = new("image/png", [picture]) } };
        await (await Shop.BeginAsync(With(1))).EndAsync();
        Assert.Empty(Model.RequestsFor(ModelJob.Read));

        await using var seeing = await ModelShop.StartAsync("Model:Vision=true");
        seeing.Model.Enqueue(new(LikesChess), ModelJob.Read);
        seeing.Model.Enqueue(Scripts.Error(400, null, "Invalid image."), ModelJob.Read);
        var seen = await (await seeing.BeginAsync(With(1))).EndAsync();
        var unseen = await (await seeing.BeginAsync(With(2))).EndAsync();
        var unclear = await (await seeing.BeginAsync(With(3))).EndAsync();

        Assert.Equal("data:image/png;base64,AQ==", (string?)seeing.Model.Requests[0].Messages[1]!["content"]![1]!["image_url"]!["url"]);
        Assert.Equal("9", seen.Cards![0].Id);
        Assert.Equal([Phrases.For("en")["model.photo-unseen"], Phrases.For("en")["model.photo-unclear"]], unseen.ModelNotes().Concat(unclear.ModelNotes()));
    }

    private (Reading? Reading, IReadOnlyList<string> Errors) Improve(Brief brief, string message, string json)
    {
        var scene = new Scene(new(message, brief.Language), new(Intent.Search, 0.4, brief), [], Shop.App.Service<SearchIndexer>().Current);
        var errors = new FieldErrors();
        return ((Interpretation.Schema.Read(json, errors) as Interpretation)?.Improve(scene, errors), errors.All);
    }
}
