using System.Text.Json;

namespace GiftChat.Testing;

/// <summary>The scripts that have a name. Error bodies have the shape that the providers give them.</summary>
internal static class Scripts
{
    private static readonly Script Compare = Call("compare_products", """{"productIds":["{id1}","{id2}"]}""");
    private static readonly Script BadCompare = Call("compare_products", """{"products":"{id1}"}""");
    private static readonly Script Options = Call("offer_options", """{"question":"Which matters more?","options":["Useful","Surprising"]}""");

    public static readonly IReadOnlyDictionary<string, Script> ByName = new Dictionary<string, Script>
    {
        ["answer"] = new(),
        ["slow"] = new() { TokenDelayMs = 250 },
        ["hold"] = new() { HoldAfter = 1 },
        ["long"] = new("{answer}" + string.Concat(Enumerable.Range(1, 20).Select(LongPart)) + "\n\nThat is all."),
        ["code"] = new("Here is a note to copy.\n\n```text\nto:   you\n"
            + "    with love, and a line that is far too long to fit on a small phone without scrolling\n\nfrom: me\n```\n\nThat is all."),
        ["reasoning"] = new("<think>The shopper wants ideas. Perhaps €999 would do.</think>\n\n{answer}"),
        ["markup"] = new("Here is [my pick](https://elsewhere.invalid/a). ![photo](https://elsewhere.invalid/a.png) "
            + "It is <b hx-get=\"/x\">lovely</b>.<script>alert(1)</script>"),

        ["silent"] = new() { Silent = true },
        ["stall"] = new() { HoldAfter = 1 },
        ["malformed"] = new() { RawFrames = ["""{"choices":[{"delta":{"content":"lost""", """{"choices":"none"}"""] },
        ["unauthorized"] = Error(401, "invalid_api_key", "Incorrect API key provided."),
        ["rate-limit"] = Error(429, "rate_limit_exceeded", "Rate limit reached.") with { RetryAfterSeconds = 1 },
        ["rate-limit-long"] = Error(429, "rate_limit_exceeded", "Rate limit reached.") with { RetryAfterSeconds = 120 },
        ["no-credit"] = Error(429, "insufficient_quota", "You exceeded your current quota."),
        ["server-error"] = Error(500, null, "The server had an error."),
        ["bad-gateway"] = new() { Status = 502, Body = "<html><body>Bad Gateway</body></html>" },
        ["unknown-model"] = Error(404, "model_not_found", "The model does not exist."),
        ["stream-error"] = new() { RawFrames = [ErrorBody("server_error", "The server had an error.")] },
        ["content-filter"] = new("Here is what I found. ") { FinishReason = "content_filter" },
        ["prompt-filter"] = Error(400, "content_filter", "The prompt triggered the content management policy."),
        ["context-overflow"] = Error(400, "context_length_exceeded", "This model's maximum context length is 4096 tokens."),
        ["empty"] = new(""),
        ["cut"] = new() { CutAfter = 1 },
        ["reset"] = new() { CutAfter = 1, Reset = true },
        ["length"] = new("Here is what I found. The best of them is") { FinishReason = "length" },
        ["wrong-price"] = new("Here is what I found. **{name1}** costs only €0.37."),
        ["invented-product"] = new("Here is what I found. The **Zorblax Turbo Wand** is even better."),

        ["cards"] = Call("show_cards", """{"productIds":["{id1}"]}"""),
        ["compare"] = Compare,
        ["options"] = Options,
        ["confirm"] = Call("ask_confirmation", """{"question":"Shall I look for something cheaper?","accept":"Yes, cheaper","decline":"No, thanks"}"""),
        ["tool-loading"] = Compare with { HoldAfter = 0 },
        ["tool-bad-item"] = Call("compare_products", """{"productIds":["{id1}","no-such-product","{id2}"]}"""),
        ["tool-corrected"] = BadCompare with { Then = Compare },
        ["tool-invalid"] = BadCompare with { Then = BadCompare },
        ["tool-loop"] = Enumerable.Range(0, 9).Aggregate(Options, (rest, _) => Options with { Then = rest }),
    };

    public static Script Call(string tool, string arguments) => new("") { Calls = [new(tool, arguments)] };

    public static Script Error(int status, string? code, string message) => new() { Status = status, Body = ErrorBody(code, message) };

    private static string ErrorBody(string? code, string message) => JsonSerializer.Serialize(new { error = new { message, type = "error", code } });

    private static string LongPart(int part) => $$"""


        ### Idea {{part}}

        **{name1}** is a gift that gets used *again and again*. It is easy to wrap, easy to post and hard to get wrong.

        - It suits the person you described, and it needs nothing else to be enjoyed.
        - It is the kind of thing that people seldom buy for themselves.

        | Gift | Price |
        | --- | --- |
        | {name1} | {price1} |
        """;
}
