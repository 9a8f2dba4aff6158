using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Pipeline.Answering;

internal static class Titles
{
    private const int Length = 60;

    /// <summary>A name for the conversation, or null when the brief gives none.</summary>
    public static string? Of(Brief brief)
    {
        var phrases = Phrases.For(brief.Language);
        var topic = brief.ProductType?.Label ?? brief.Author ?? (brief.Interests is [var first, ..] ? first.Label : null);
        var whom = phrases.Find($"recipient-title.{brief.Recipient}");
        var occasion = brief.Occasion == "other" ? null : phrases.Find($"occasion.{brief.Occasion}");
        var title = (phrases.Find($"recipient-own.{brief.Recipient}"), phrases.Find($"occasion-own.{brief.Occasion}")) switch
        {
            ({ } whose, { } day) => phrases["title.own", ("whose", whose), ("occasion", day)],
            _ when whom is not null && phrases.Find($"occasion-for.{brief.Occasion}") is { } day => phrases["title.day", ("occasion", day), ("whom", whom)],
            _ when whom is not null && (brief.ProductType?.Label ?? brief.Author) is { } what => phrases["title.for", ("what", what), ("whom", whom)],
            _ when whom is not null => phrases["title.gift", ("whom", whom)],
            _ when occasion is not null && topic is not null => phrases["title.both", ("occasion", occasion), ("topic", topic)],
            _ => occasion ?? topic ?? (brief.IsPopular ? phrases["pill.popular"] : null),
        };
        return title is null ? null : PlainText.Shorten(Wording.Capitalised(title), Length);
    }
}
