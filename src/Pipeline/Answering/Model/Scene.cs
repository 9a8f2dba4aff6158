using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using GiftChat.Pipeline.Answering.Model.Grounding;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Search;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering.Model;

/// <summary>The conversation as a model is shown it. Every part has a limit, so a request's size has one too. No link or image is in it.</summary>
/// <param name="History">The last turns, oldest first.</param>
internal sealed record Scene(Prompt Prompt, Reading Reading, IReadOnlyList<Turn> History, SearchIndex Index)
{
    private const int NameLength = 200;
    private const int PastLength = 400;
    private const int MostEarlierProducts = 36;

    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    /// <summary>The cards of the turns before, newest first.</summary>
    public IEnumerable<Card> EarlierCards => History.Reverse().SelectMany(turn => turn.Answer.Cards ?? []);

    public IReadOnlyList<Card> LastCards => History.Select(turn => turn.Answer.Cards).LastOrDefault(cards => cards is { Count: > 0 }) ?? [];

    public static string Instructions(string job) => EmbeddedFiles.ReadText($"Answering/Model/Instructions/{job}.txt");

    public static string Name(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName($"{value}");

    public Facts FactsFor(IEnumerable<Card> cards) =>
        new([.. cards.DistinctBy(card => card.Id)], Reading.Brief, [Prompt.Text, .. History.Select(turn => turn.Prompt.Text)], Index);

    /// <param name="descriptionLength">How much of each listing the job needs.</param>
    public JsonObject Data(string job, IEnumerable<Card> products, int descriptionLength) => new()
    {
        ["task"] = job,
        ["language"] = Reading.Brief.Language,
        ["message"] = Prompt.Text,
        ["brief"] = Json(Pills.Of(Reading.Brief, Index).Select(pill => $"{pill.Label}: {pill.Value}")),
        ["products"] = Json(products.Select(card => new
        {
            card.Id,
            Name = PlainText.Shorten(card.Name, NameLength),
            Price = Price(card),
            Category = PlainText.Shorten(card.Category, NameLength),
            Brand = card.Brand is null ? null : PlainText.Shorten(card.Brand, NameLength),
            Description = PlainText.Shorten(Index.Find(card.Id)?.In(Reading.Brief.Language).Description ?? card.Description, descriptionLength),
            Fit = Name(card.Fit),
        })),
    };

    /// <summary>Adds the turns before. It is the part that is left out when a model's context is too small.</summary>
    public JsonObject WithHistory(JsonObject data, IEnumerable<Card> products)
    {
        if (History.Count > 0)
        {
            data["history"] = Json(History.Select(turn => new
            {
                Shopper = PlainText.Shorten(turn.Prompt.Text, PastLength),
                Adviser = PlainText.Shorten(turn.Answer.Text, PastLength),
            }));
            data["earlierProducts"] = Json(EarlierCards.ExceptBy(products.Select(card => card.Id), card => card.Id).Take(MostEarlierProducts)
                .Select(card => new { card.Id, Name = PlainText.Shorten(card.Name, NameLength), Price = Price(card) }));
        }

        return data;
    }

    public static JsonNode? Json<T>(T value) => JsonSerializer.SerializeToNode(value, Options);

    private string Price(Card card) => Phrases.For(Reading.Brief.Language).Price(card.Price, card.Currency);
}
