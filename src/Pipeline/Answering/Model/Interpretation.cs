using System.ComponentModel;
using System.Text.RegularExpressions;
using GiftChat.Pipeline.Answering.Components;
using GiftChat.Pipeline.Answering.Model.Grounding;
using GiftChat.Pipeline.Search.Picking;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering.Model;

/// <summary>
/// A model's reading of a message. It has no field for a budget and no way to take a fact away, so whatever a message
/// talks the model into, no filter is loosened.
/// </summary>
internal sealed partial record Interpretation(
    [property: Description("One of: search, refine, show-more, product-question, compare, greeting, thanks, off-topic, unsure.")] string Intent,
    [property: Description("Who the gift is for: one of \"recipients\".")] string? Recipient = null,
    [property: Description("The recipient's age in years, if the message gives it.")] int? Age = null,
    [property: Description("One of \"occasions\".")] string? Occasion = null,
    [property: Description("What the recipient likes.")] IReadOnlyList<Interpretation.Subject?>? Interests = null,
    [property: Description("What the recipient dislikes or already has.")] IReadOnlyList<Interpretation.Subject?>? Exclusions = null,
    [property: Description("With product-question or compare: the ids of the products meant.")] IReadOnlyList<string>? ProductIds = null)
{
    /// <summary>The confidence from which the built-in reading needs no help, and which a model's reading is given.</summary>
    public const double Sure = 0.6;

    private const string Unsure = "unsure";
    private const int MostTopics = 5;

    // Cheaper sets a budget and clarify picks a question: both stay with the built-in reader.
    private static readonly Dictionary<string, Intent> Intents = Enum.GetValues<Intent>()
        .Except([Understanding.Intent.Cheaper, Understanding.Intent.Clarify]).ToDictionary(intent => Scene.Name(intent));

    public static Schema Schema { get; } = new(typeof(Interpretation));

    /// <summary>The built-in reading, improved by what is valid here. Null when even the intent is not.</summary>
    public Reading? Improve(Scene scene, FieldErrors errors)
    {
        if (errors.OneOf(nameof(Intent), Intent == "" ? "?" : Intent, [.. Intents.Keys, Unsure]) is not { } name)
        {
            return null;
        }

        if (!Intents.TryGetValue(name, out var intent))
        {
            return scene.Reading;
        }

        var reading = scene.Reading with { Intent = intent, Confidence = Math.Max(Sure, scene.Reading.Confidence), AskFor = null, About = [], Question = null };
        if (reading.WantsCards)
        {
            var brief = Merge(scene, errors);
            return Pills.Of(brief, scene.Index).Count == 0 ? scene.Reading : reading with { Brief = brief };
        }

        reading = reading with { Brief = reading.Brief with { Interests = [.. Settled(scene)] } };
        if (intent is not (Understanding.Intent.ProductQuestion or Understanding.Intent.Compare))
        {
            return reading;
        }

        var isQuestion = intent == Understanding.Intent.ProductQuestion;
        return errors.Cards(nameof(ProductIds), ProductIds ?? [], [.. scene.EarlierCards], fewest: isQuestion ? 1 : 2, most: 3) is { } cards
            ? reading with { About = [.. cards.Select(card => card.Id)], Question = isQuestion ? scene.Reading.Question ?? new(Aspect.Overview) : null }
            : null;
    }

    /// <summary>The interests that were known before this message. The rest are the built-in reader's guesses.</summary>
    private static IEnumerable<Topic> Settled(Scene scene)
    {
        var before = scene.History.Select(turn => turn.Answer.Reading?.Brief).LastOrDefault(brief => brief is not null) ?? scene.Prompt.CarriedBrief;
        return scene.Reading.Brief.Interests.IntersectBy(before?.Interests.Select(topic => topic.Label) ?? [], topic => topic.Label);
    }

    private static IReadOnlyList<Topic> TopicsOf(string field, IReadOnlyList<Subject?>? subjects, Scene scene, FieldErrors errors) =>
        errors.Items(field, subjects ?? [], fewest: 0, MostTopics, (item, subject) =>
        {
            // A label becomes a pill, and is repeated in built-in answers.
            if (subject?.Label is not { } label || !FewWords().IsMatch(label) || Amounts.In(label).Any())
            {
                return errors.Add<Topic>(item, "must have a label of one to four plain words");
            }

            var topic = Topics.From(label, scene.Reading.Brief.Language, scene.Index.Vocabulary);
            return subject.English is { } english && FewWords().IsMatch(english)
                ? topic with { Terms = [.. topic.Terms.Prepend(english.ToLowerInvariant()).Distinct()] }
                : topic;
        })!;

    private Brief Merge(Scene scene, FieldErrors errors)
    {
        var brief = scene.Reading.Brief;
        var (liked, disliked) = (TopicsOf(nameof(Interests), Interests, scene, errors), TopicsOf(nameof(Exclusions), Exclusions, scene, errors));
        var exclusions = brief.Exclusions.UnionBy(disliked, topic => topic.Label, StringComparer.OrdinalIgnoreCase).ToList();
        var interests = liked.Count > 0 ? Settled(scene).Concat(liked) : brief.Interests;
        var isAgeSaid = Age is >= 0 and <= 120 && Digits().Matches(scene.Prompt.Text).Any(said => said.Value == $"{Age}");
        var age = isAgeSaid && brief.AgeGroup is null && Audience.AgeOf(brief) is null ? Age : null;
        return brief with
        {
            Recipient = brief.Recipient ?? errors.OneOf(nameof(Recipient), Recipient, Recipients.All),
            Occasion = brief.Occasion ?? errors.OneOf(nameof(Occasion), Occasion, Occasions.All),
            Age = age ?? brief.Age,
            AgeGroup = age is { } years ? AgeGroups.Of(years) : brief.AgeGroup,
            Interests = [.. interests.ExceptBy(exclusions.Select(topic => topic.Label), topic => topic.Label, StringComparer.OrdinalIgnoreCase)],
            Exclusions = exclusions,
        };
    }

    [GeneratedRegex(@"^[\p{L}\p{N}'’-]{1,30}(?: [\p{L}\p{N}'’&-]{1,30}){0,3}\z")]
    private static partial Regex FewWords();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    internal sealed record Subject(
        [property: Description("In the shopper's language, in dictionary form.")] string? Label,
        [property: Description("The same in English.")] string? English = null);
}
