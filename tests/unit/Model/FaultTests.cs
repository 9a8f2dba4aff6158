using System.Reflection;
using GiftChat.Pipeline.Answering.Model.Calls;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;

namespace GiftChat.UnitTests.Model;

public class FaultTests(ModelShop shop) : SharedShopTests(shop)
{
    private const string Opening = "Here is what I found.";

    [Theory]
    [InlineData("unauthorized", "unauthorized", 1)]
    [InlineData("no-credit", "no-credit", 1)]
    [InlineData("unknown-model", "not-found", 1)]
    [InlineData("rate-limit-long", "rate-limited", 1)]
    [InlineData("server-error", "server-error", 3)]
    [InlineData("bad-gateway", "server-error", 3)]
    [InlineData("stream-error", "server-error", 1)]
    [InlineData("content-filter", "content-filter", 1)]
    [InlineData("prompt-filter", "content-filter", 1)]
    [InlineData("context-overflow", "context-overflow", 1)]
    [InlineData("empty", "empty", 3)]
    [InlineData("cut", "cut-short", 1)]
    [InlineData("wrong-price", "ungrounded", 1)]
    [InlineData("invented-product", "ungrounded", 1)]
    public async Task The_built_in_answer_stands_in_with_a_note_in_either_language_on_either_route(string script, string fault, int requests)
    {
        foreach (var (message, language, route) in new[] { (ModelShop.Wish, "en", ModelShop.Named), (ModelShop.EstonianWish, "et", ModelShop.Typed) })
        {
            Model.Reset();
            Model.Play(script);
            var turn = await Shop.SayAsync(message, route);

            AssertStoodIn(turn, fault, language);
            Assert.Equal((requests, requests - 1), (Model.RequestsFor(ModelJob.Write).Count, turn.Answer.Model!.Retries));
            Assert.DoesNotMatch("0[.,]37|Zorblax", turn.Sent);
        }
    }

    [Fact]
    public void Every_fault_has_a_note_of_its_own() => Assert.All(Phrases.All, phrases => Assert.Distinct(
        typeof(ModelFault).GetFields(BindingFlags.Public | BindingFlags.Static).Select(fault => phrases[$"model.{((ModelFault)fault.GetValue(null)!).Type}"])));

    [Theory]
    [InlineData("server-error")]
    [InlineData("empty")]
    public async Task A_passing_fault_is_tried_again_and_leaves_no_note(string script)
    {
        Model.Enqueue(Scripts.ByName[script]);
        var turn = await Shop.SayAsync();

        Assert.StartsWith(Opening, turn.Sent);
        Assert.Equal((1, null, 0), (turn.Answer.Model!.Retries, turn.Answer.Model.Fallback, turn.Answer.ModelNotes().Length));
    }

    [Fact]
    public async Task A_stream_cut_before_its_first_sentence_is_tried_again_with_nothing_doubled()
    {
        Model.Enqueue(new("Here is what I") { CutAfter = 1 });
        var turn = await Shop.SayAsync();

        Assert.StartsWith(Opening, turn.Sent);
        Assert.Equal(1, turn.Answer.Model!.Retries);
    }

    [Fact]
    public async Task Text_that_was_sent_is_cleared_when_the_connection_breaks()
    {
        Model.Enqueue(Scripts.ByName["reset"] with { HoldAfter = 1 });
        using var shopper = Shop.App.NewShopper();
        var frames = new List<(string Type, string? Content)>();
        await foreach (var (_, frame) in shopper.StreamAsync(new { message = ModelShop.Wish }, ModelShop.Typed))
        {
            frames.Add(((string)frame["type"]!, (string?)(frame["content"] ?? frame["provenance_note"])));
            if (frames[^1] == ("token", Opening))
            {
                Model.Release();
            }
        }

        Assert.Equal(["token", "clear", "token", "done"], frames.TakeLast(4).Select(frame => frame.Type));
        Assert.EndsWith(Phrases.For("en")["model.cut-short"], frames[^1].Content);
    }

    [Fact]
    public async Task A_malformed_frame_is_logged_counted_and_skipped()
    {
        var whole = await Shop.SayAsync();
        Model.Play("malformed");
        Shop.Log.Clear();
        var turn = await Shop.SayAsync();

        Assert.Equal(whole.Sent, turn.Sent);
        Assert.Equal((2, null), (turn.Answer.Model!.MalformedFrames, turn.Answer.Model.Fallback));
        Assert.Equal(2, Shop.Log.Count(line => line.StartsWith("model_malformed_frame", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("""{"id":"","object":"","created":0,"model":"","choices":[],"prompt_filter_results":[{"prompt_index":0}]}""")]
    [InlineData("""{"choices":[{"index":0,"finish_reason":null,"content_filter_results":{}}],"usage":null}""")]
    [InlineData("""{"choices":[{"index":0,"delta":{"content":null,"reasoning":"€999","reasoning_content":"€999"},"finish_reason":""}]}""")]
    [InlineData("""{"x_groq":{"id":"req_1"}}""")]
    public async Task A_providers_own_frame_is_not_malformed(string frame)
    {
        Model.Enqueue(new() { RawFrames = [frame], FinishReason = "eos" });
        var turn = await Shop.SayAsync();

        Assert.Equal((true, 0), (turn.Answer.Model!.WroteText, turn.Answer.Model.MalformedFrames));
        Assert.EndsWith("different.", turn.Sent);
    }

    [Theory]
    [InlineData("<html>Sign in to this network</html>")]
    [InlineData("""{"unexpected":true}""")]
    public async Task A_reply_that_is_no_completion_falls_back(string body)
    {
        Model.Enqueue(new() { Body = body }, times: 3);
        Model.Enqueue(new() { Body = body }, ModelJob.Rerank, times: 3);
        AssertStoodIn(await Shop.SayAsync($"{ModelShop.Wish}{new string('!', body.Length)}"), "empty");
    }

    [Fact]
    public async Task A_context_overflow_is_asked_again_without_the_history()
    {
        using var shopper = Shop.App.NewShopper();
        await Shop.SayAsync(shopper: shopper);
        Model.Reset();
        Model.Enqueue(Scripts.ByName["context-overflow"]);
        var turn = await Shop.SayAsync("He also likes chess", shopper: shopper);

        Assert.Equal([true, false], Model.RequestsFor(ModelJob.Write).Select(request => request.Data["history"] is not null));
        Assert.True(turn.Answer.Model!.WroteText);
    }

    [Theory]
    [InlineData("registry.ollama.ai/library/gemma:2b does not support tools")]
    [InlineData("\"auto\" tool choice requires --enable-auto-tool-choice and --tool-call-parser to be set")]
    public async Task A_model_without_tools_is_asked_again_without_them(string message)
    {
        Model.Enqueue(Scripts.Error(400, null, message));
        var turn = await Shop.SayAsync();

        Assert.Equal([true, false], Model.RequestsFor(ModelJob.Write).Select(request => request.Body["tools"] is not null));
        Assert.True(turn.Answer.Model!.WroteText);
    }

    [Fact]
    public async Task An_answer_that_hits_the_output_limit_keeps_its_whole_sentences()
    {
        Model.Play("length");
        var turn = await Shop.SayAsync();

        Assert.Equal(Opening, turn.Sent);
        Assert.Equal([Phrases.For("en")["model.shortened"]], turn.Answer.ModelNotes());
    }

    [Fact]
    public async Task Logs_hold_no_key_and_no_words_of_shopper_model_or_provider()
    {
        Model.Enqueue(Scripts.Error(500, null, $"Bad key {ScriptedModel.ApiKey} for: gardening"));
        Model.Enqueue(Scripts.ByName["invented-product"] with { RawFrames = ["{Zorblax"] });
        Shop.Log.Clear();
        await Shop.SayAsync();

        Assert.Contains(Shop.Log, line => line.Contains("server-error (HTTP 500)"));
        Assert.Contains(Shop.Log, line => line.Contains("ungrounded (invented-product)"));
        Assert.All(Shop.Log, line => Assert.DoesNotMatch($"(?i){ScriptedModel.ApiKey}|gardening|Zorblax", line));
    }

    [Fact]
    public async Task Stop_hangs_up_on_the_model_and_keeps_the_text_and_a_retry_repeats_no_product()
    {
        Model.Enqueue(Scripts.ByName["hold"]);
        var running = await Shop.BeginAsync(new(ModelShop.Wish, "en"));
        var request = await Model.HeldAsync();
        await running.WhenAsync(answer => answer.Text != "");
        await running.StopAsync();
        var stopped = await running.EndAsync();

        await Eventually.TrueAsync(() => request.WasCancelled);
        Assert.Equal((Outcome.Stopped, Opening, true, 0), (stopped.Outcome, stopped.Text, stopped.Model!.WroteText, stopped.ModelNotes().Length));

        var retried = await (await Shop.BeginAsync(running.Turn.Prompt, running, isRetry: true)).EndAsync();
        Assert.Equal((Outcome.Recommended, stopped.Reading!.Brief.Budget), (retried.Outcome, retried.Reading!.Brief.Budget));
        Assert.Empty(retried.Cards!.IntersectBy(stopped.Cards!.Select(card => card.Id), card => card.Id));
    }

    internal static void AssertStoodIn(Exchange turn, string fault, string language = "en")
    {
        var note = Phrases.For(language)[$"model.{fault}"];
        Assert.Equal((Outcome.Recommended, fault, false), (turn.Answer.Outcome, turn.Answer.Model!.Fallback, turn.Answer.Model.WroteText));
        Assert.Equal([note], turn.Answer.ModelNotes());
        Assert.EndsWith(note, (string?)(turn.Done["provenance_note"] ?? turn.Done["notes"]!.AsArray()[^1]));
        Assert.NotEqual("", turn.Answer.Text);
        Assert.EndsWith(turn.Answer.Text, turn.Sent);
        Assert.DoesNotContain(Opening, turn.Answer.Text);
    }
}
