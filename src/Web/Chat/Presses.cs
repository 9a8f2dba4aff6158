using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Understanding;

namespace GiftChat.Web.Chat;

/// <summary>What a press on a card or a pill says in the shopper's bubble.</summary>
internal static class Presses
{
    public static string MoreLike(Phrases say, Card card) => say["card.like.say", ("name", card.Name)];

    public static string ChangePill(Phrases say, BriefField field) => $"{Label(say, field)}: ";

    public static string DropPill(Phrases say, BriefField field, string? value) =>
        say["pills.remove.say", ("label", Label(say, field).ToLowerInvariant()), ("value", value ?? "")];

    private static string Label(Phrases say, BriefField field) => say.Find($"pill.{field}") ?? throw new RefusedException(Refusal.Invalid);
}
