using GiftChat.Pipeline.Catalog;
using GiftChat.Pipeline.Search.Text;

namespace GiftChat.Bench;

/// <param name="Keywords">What a plain keyword search would be given for it; empty when it names nothing.</param>
internal sealed record Message(string Text, string Keywords = "");

/// <summary>
/// Seeded, varied messages. Interests come from the thesaurus and, one in five, from two words of a product's name,
/// which no cache has seen and which cost the embedder and a scan of every vector.
/// </summary>
internal sealed class Messages(IReadOnlyList<Product> products, int seed)
{
    private static readonly string[] People =
        ["mum", "dad", "sister", "brother", "wife", "boyfriend", "grandma", "colleague", "friend", "teacher", "uncle"];
    private static readonly string[] Children = ["son", "daughter", "niece", "nephew"];
    private static readonly string[] EstonianPeople = ["emale", "isale", "õele", "vennale", "sõbrale", "vanaemale"];
    private static readonly string[] Occasions = ["birthday", "christmas", "housewarming", "thank you"];
    private static readonly string[] FollowUps = ["show more", "something cheaper", "anything else?", "no books", "under 15"];
    private static readonly string[] Interests = Names(Thesaurus.Themes, "en"),
        EstonianInterests = Names(Thesaurus.Themes, "et"), Things = Names(Thesaurus.Kinds, "en");

    private readonly Random random = new(seed);

    /// <summary>An opening wish and up to two follow-ups.</summary>
    public IEnumerable<Message> Conversation() =>
        [Opening(), .. Enumerable.Range(0, random.Next(4) / 2 * random.Next(1, 3)).Select(_ => new Message(Any(FollowUps)))];

    public Message Opening()
    {
        var (interest, other, thing, estonian, budget) = (Interest(), Interest(), Any(Things), Any(EstonianInterests), random.Next(2, 21) * 5);
        return random.Next(10) switch
        {
            0 => new($"{Any(Occasions)} present for my {Any(People)}, under {budget}"),
            1 => new($"kingitus {Any(EstonianPeople)}, kellele meeldib {estonian}, kuni {budget} eurot", estonian),
            2 => new($"my {Any(Children)} is {random.Next(3, 16)} and loves {interest}", interest),
            3 or 4 => new($"{thing} for my {Any(People)}, max {budget}", thing),
            5 => new($"my {Any(People)} likes {interest} and {other}, but no {thing}", $"{interest} {other}"),
            6 => new($"my {Any(People)} is really into {interest}", interest),
            _ => new($"gift for my {Any(People)} who loves {interest}, under {budget}", interest),
        };
    }

    private static string[] Names(Thesaurus thesaurus, string language) =>
        [.. thesaurus.Phrases.Where(phrase => phrase.Language == language).Select(phrase => phrase.Text)];

    private string Interest() => random.Next(5) > 0
        ? Any(Interests)
        : string.Join(' ', Words.Of(Any(products).Name)
            .Where(word => word.Length > 3 && word.All(char.IsLetter)).TakeLast(2).DefaultIfEmpty(Any(Interests)));

    private T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
}
