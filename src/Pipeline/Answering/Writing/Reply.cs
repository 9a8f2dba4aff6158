using System.Text.RegularExpressions;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering.Writing;

/// <summary>The built-in writer. Its parts write plain paragraphs, and this is the one place where they become Markdown.</summary>
internal static partial class Reply
{
    public static string For(Situation now) => string.Join("\n\n", Paragraphs(now).Select(Escape));

    /// <summary>Escapes only what Markdown would act on, since API clients read the text raw.</summary>
    public static string Escape(string paragraph) => Markup().Replace(PlainText.OneLine(paragraph), @"\$0");

    private static IEnumerable<string> Paragraphs(Situation now) => now.Reading.Intent switch
    {
        _ when now.Wishes.Count > 0 => [WishList.Text(now)],
        _ when now.Reading.WantsCards => [now.Picks.Count > 0 ? Recommendation.Text(now) : Shortfalls.NothingFound(now)],
        Intent.ProductQuestion or Intent.Compare when now.Subjects.Count == 0 => [NoSubject(now)],
        Intent.ProductQuestion => ProductAnswer.Paragraphs(now),
        Intent.Compare => Comparison.Paragraphs(now),
        Intent.Clarify when now.Reading.AskFor is not null => [Wording.Join(Recommendation.OtherCurrency(now), Clarification.Question(now))],
        Intent.Greeting => [now.Say[now.EarlierCards.Count > 0 ? "say.greeting.again" : "say.greeting"]],
        Intent.Thanks => [now.Say["say.thanks"]],
        Intent.OffTopic => [now.Say["say.off-topic"]],
        _ => [now.Say["say.nonsense"]],
    };

    private static string NoSubject(Situation now) => now.EarlierCards switch
    {
        [] => now.Say["say.none-shown"],
        [var only] => now.Say["say.only-shown", ("name", only.Name)],
        _ => now.Say["say.which"],
    };

    [GeneratedRegex(@"[\\`*\[<|~]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w+;)|^[#>+=-]|(?<=^\d+)[.)](?=\s|$)")]
    private static partial Regex Markup();
}
