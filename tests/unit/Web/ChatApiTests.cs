using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;

namespace GiftChat.UnitTests.Web;

public class ChatApiTests(SampleApp app) : IClassFixture<SampleApp>
{
    private const string Gardening = "gift for my mum, she loves gardening, under 20";

    [Fact]
    public async Task The_named_stream_has_every_event_and_ends_with_one_done_that_repeats_them()
    {
        using var shopper = app.NewShopper();

        var events = await shopper.StreamAsync(new { message = Gardening }).ToListAsync();

        Assert.Equal(["done", "perf", "product-metadata", "smart-suggestions", "text", "tool-output"], events.Select(item => item.Name).Distinct().Order());
        var done = Assert.Single(events, item => item.Name == "done").Data;
        Assert.Same(done, events[^1].Data);
        Assert.Equal(string.Concat(events.Where(item => item.Name == "text").Select(item => (string?)item.Data["content"])), (string?)done["content"]);
        Assert.Equal(events.Single(item => item.Name == "tool-output").Data["products"]!.ToJsonString(), done["products"]!.ToJsonString());
        Assert.Equal(("mother", 20m, "search"), ((string?)done["contextData"]!["recipient"], (decimal)done["contextData"]!["budget"]!["max"]!, (string?)done["diagnostics"]!["predictedIntent"]));
        Assert.DoesNotContain("null", done["contextData"]!.ToJsonString());
    }

    [Fact]
    public async Task The_typed_stream_goes_from_meta_to_one_done()
    {
        using var shopper = app.NewShopper();

        var frames = await shopper.StreamAsync(new { message = Gardening }, "api/chat/stream").Select(item => item.Data).ToListAsync();

        Assert.Matches("^meta status (status )?(token )+done$", string.Join(' ', frames.Select(frame => (string?)frame["type"])));
        Assert.Equal(3, frames[^1]["sources"]!.AsArray().Count);
        Assert.Equal((string?)frames[0]["conversation_id"], (string?)frames[^1]["conversation_id"]);
    }

    [Fact]
    public async Task A_client_may_carry_the_brief_and_its_own_exclusions()
    {
        using var shopper = app.NewShopper();
        var first = await shopper.StreamAsync(new { message = Gardening }).ToListAsync();
        var shown = IdsOf(first[^1].Data);

        var more = await shopper.StreamAsync(new { message = "show more", excludeProductIds = shown, lastSearchParams = first[0].Data["searchParams"] }).LastAsync();

        Assert.Equal("mother", (string?)more.Data["contextData"]!["recipient"]);
        Assert.Equal(6, shown.Union(IdsOf(more.Data)).Count());
    }

    [Fact]
    public async Task The_options_of_a_question_are_its_suggestions()
    {
        using var shopper = app.NewShopper();

        Assert.Contains("For my mum", (await shopper.SayAsync("I need a gift"))["smartSuggestions"]!.AsArray().Select(option => (string?)option));
    }

    [Theory]
    [InlineData("application/json", """{"message":" "}""", 400)]
    [InlineData("application/json", """{"message":7}""", 400)]
    [InlineData("application/json", """{"message":"\ud800"}""", 400)]
    [InlineData("application/json", "null", 400)]
    [InlineData("application/json", "{", 400)]
    [InlineData("text/plain", """{"message":"tea"}""", 400)]
    [InlineData("application/json", """{"message":"tea","conversationId":"nothing\u0000"}""", 404)]
    public async Task A_bad_request_is_refused_with_problem_details(string type, string body, int status)
    {
        using var shopper = app.NewShopper();

        using var response = await shopper.Http.PostAsync("api/chat", new StringContent(body, Encoding.UTF8, type));

        Assert.Equal((status, "application/problem+json"), ((int)response.StatusCode, response.Content.Headers.ContentType?.MediaType));
    }

    [Fact]
    public async Task An_overlong_message_is_refused_in_the_language_asked_for()
    {
        using var shopper = app.NewShopper();

        using var response = await shopper.Http.PostAsJsonAsync("api/chat", new { message = new string('a', 4001), language = "et" });

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
        Assert.Contains("4000 tähemärki", (string?)(await response.Content.ReadFromJsonAsync<JsonNode>())!["title"]);
    }

    [Fact]
    public async Task A_thread_is_made_filled_rated_renamed_and_deleted_and_only_by_its_visitor()
    {
        using var shopper = app.NewShopper();
        using var stranger = app.NewShopper();
        using var created = await shopper.Http.PostAsJsonAsync("api/threads", new { });
        var url = created.Headers.Location!;
        shopper.ConversationId = (string?)(await created.Content.ReadFromJsonAsync<JsonNode>())!["id"];
        var rating = new { messageId = (string?)(await shopper.SayAsync(Gardening))["messageId"], rating = "up", reason = "Just right" };

        HttpResponseMessage[] refused =
        [
            await stranger.Http.GetAsync(url), await stranger.Http.PatchAsJsonAsync(url, new { title = "Mine" }), await stranger.Http.DeleteAsync(url),
            await stranger.Http.PostAsJsonAsync("api/feedback", rating), await stranger.Http.PostAsJsonAsync("api/chat", new { message = "more", shopper.ConversationId }),
        ];
        Assert.All(refused, response => Assert.Equal(HttpStatusCode.NotFound, response.StatusCode));
        Assert.Equal("[]", await stranger.Http.GetStringAsync("api/threads"));

        (await shopper.Http.PostAsJsonAsync("api/feedback", rating)).EnsureSuccessStatusCode();
        (await shopper.Http.PatchAsJsonAsync(url, new { title = "Sixty" })).EnsureSuccessStatusCode();
        var thread = (await shopper.Http.GetFromJsonAsync<JsonNode>(url))!;
        Assert.Equal(("Sixty", Gardening, "Just right"), ((string?)thread["title"], (string?)thread["messages"]![0]!["content"], (string?)thread["messages"]![1]!["feedback"]!["reason"]));

        (await shopper.Http.DeleteAsync(url)).EnsureSuccessStatusCode();
        Assert.Equal("[]", await shopper.Http.GetStringAsync("api/threads"));
    }

    private static string[] IdsOf(JsonNode done) => [.. done["products"]!.AsArray().Select(card => (string)card!["id"]!)];
}
