using System.Globalization;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.UnitTests.Understanding;

/// <summary>One line of a case file: <c>message >> message => key=value; key=value</c>. The format is in docs/understanding.md.</summary>
internal sealed record ReadingCase(string[] Messages, Dictionary<string, string> Expected)
{
    // What a case leaves out of these must be absent, so an invented fact fails it.
    private static readonly string[] AlwaysChecked = ["to", "age", "min", "max"];

    public static IEnumerable<ReadingCase> In(IEnumerable<string> lines) => lines.Where(line => line != "" && line[0] != '#').Select(line => line.Split(" =>")).Select(sides => new ReadingCase(
        sides[0].Replace("\\n", "\n").Split(" >> "),
        sides[1].Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1])));

    public IEnumerable<string> Misses(Reading reading) =>
        from key in Expected.Keys.Union(AlwaysChecked).Union(["intent"])
        let wanted = Expected.GetValueOrDefault(key, key == "intent" ? "Search|Refine" : "-")
        let topics = Topics(reading, key)
        where topics is null ? !wanted.Split('|').Contains(Value(reading, key) ?? "-") : !Covers(topics, wanted, isExact: key != "among")
        select $"{key}: wanted {wanted}, got {(topics is null ? Value(reading, key) : string.Join(",", topics.Select(topic => topic.Label)))}";

    /// <summary>The labels of a question or of small talk say nothing of whom or what its own words name.</summary>
    public bool IsRequest => Expected.GetValueOrDefault("intent", "Search").Split('|').Intersect(["Search", "Refine"]).Any();

    public static bool IsOfMainFact(string miss) => AlwaysChecked.Contains(miss.Split(':')[0]);

    public bool Allows(string key, object? value) => Expected.GetValueOrDefault(key, "-").Split('|')
        .Contains(value is null ? "-" : string.Create(CultureInfo.InvariantCulture, $"{value:0.##}"));

    public override string ToString() => string.Join(" >> ", Messages).Replace("\n", "\\n");

    private static bool Covers(IReadOnlyList<Topic> topics, string wanted, bool isExact)
    {
        var names = wanted == "-" ? [] : wanted.Split(',');
        return (!isExact || names.Length == topics.Count) && names.All(name => name.Split('|').Any(choice => topics.Any(topic => topic.Terms.Contains(choice) || topic.Label == choice)));
    }

    private static IReadOnlyList<Topic>? Topics(Reading reading, string key) => key switch
    {
        "likes" or "among" => reading.Brief.Interests,
        "not" => reading.Brief.Exclusions,
        "type" => reading.Brief.ProductType is { } type ? [type] : [],
        "subject" => reading.Question?.Subject is { } subject ? [subject] : [],
        _ => null,
    };

    private static string? Value(Reading reading, string key) => key switch
    {
        "intent" => reading.Intent.ToString(),
        "lang" => reading.Brief.Language,
        "to" => reading.Brief.Recipient,
        "gender" => reading.Brief.Gender?.ToString(),
        "age" => reading.Brief.Age?.ToString(CultureInfo.InvariantCulture),
        "group" => reading.Brief.AgeGroup,
        "for" => reading.Brief.Occasion,
        "min" => reading.Brief.Budget?.Min?.ToString("0.##", CultureInfo.InvariantCulture),
        "max" => reading.Brief.Budget?.Max?.ToString("0.##", CultureInfo.InvariantCulture),
        "author" => reading.Brief.Author,
        "similar" => reading.Brief.SimilarTo,
        "popular" => reading.Brief.IsPopular ? "yes" : null,
        "other" => reading.WantsOtherCategory ? "yes" : null,
        "currency" => reading.OtherCurrency,
        "about" => reading.About.Count == 0 ? null : string.Join(",", reading.About),
        "aspect" => reading.Question?.Aspect.ToString(),
        "ask" => reading.AskFor?.ToString(),
        _ => throw new ArgumentException($"A case has the unknown key '{key}'."),
    };
}
