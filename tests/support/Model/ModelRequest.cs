using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GiftChat.Testing;

/// <summary>One request to the scripted model, and what became of it.</summary>
internal sealed partial class ModelRequest
{
    public ModelRequest(JsonNode body, string? authorization)
    {
        (Body, Authorization) = (body, authorization);
        var content = Messages.FirstOrDefault(message => (string?)message?["role"] == "user")?["content"];
        var text = (string?)(content is JsonArray parts ? parts[0]?["text"] : content);
        Data = text?.StartsWith('{') == true ? JsonNode.Parse(text)! : new JsonObject();
        Job = body["input"] is not null ? ModelJob.Embed : Enum.TryParse<ModelJob>((string?)Data["task"], true, out var job) ? job : ModelJob.Probe;
    }

    public ModelJob Job { get; }

    public JsonNode Body { get; }

    public string? Authorization { get; }

    /// <summary>The JSON document in which the app passes the message, the brief, the history and the products.</summary>
    public JsonNode Data { get; }

    public bool IsHeld { get; set; }

    /// <summary>The app hung up before the answer was complete.</summary>
    public bool WasCancelled { get; set; }

    public string Message => (string?)Data["message"] ?? "";

    public JsonArray Messages => Body["messages"]?.AsArray() ?? [];

    /// <summary>How many rounds of tool calls came before.</summary>
    public int Round => Messages.Count(message => message?["tool_calls"] is not null);

    private JsonArray Products => Data["products"]?.AsArray() ?? [];

    public string Fill(string template) => Slot().Replace(template, slot => slot.Groups["field"].Success
        ? (string?)Products.ElementAtOrDefault(slot.Groups["place"].Value[0] - '1')?[slot.Groups["field"].Value] ?? ""
        : DefaultAnswer());

    /// <summary>Made from the request alone, so the same conversation always gets the same answer.</summary>
    private string DefaultAnswer() => Job switch
    {
        ModelJob.Read => """{"intent":"unsure"}""",
        ModelJob.Rerank => JsonSerializer.Serialize(new { productIds = Products.Select(product => (string?)product!["id"]) }),
        ModelJob.Write when (string?)Data["language"] == "et" => Prose("Siin on minu valik.", "maksab", "Ütle, kui soovid midagi muud."),
        ModelJob.Write => Prose("Here is what I found.", "costs", "Tell me if you would like something different."),
        _ => "OK",
    };

    private string Prose(string opening, string costs, string closing) =>
        string.Join(' ', [opening, .. Products.Select(product => $"**{product!["name"]}** {costs} {product["price"]}."), closing]);

    [GeneratedRegex(@"\{(?:answer|(?<field>name|price|id)(?<place>[1-9]))\}")]
    private static partial Regex Slot();
}
