using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Answering.Components;
using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Languages;
using GiftChat.Pipeline.Understanding;
using GiftChat.Web.Rendering;

namespace GiftChat.Web.Chat;

/// <summary>An answer as plain words, for a screen reader to speak or the shopper to copy.</summary>
internal static class Speech
{
    public static string Replaced(Phrases say, CardSlot slot) => slot.Card is { } card
        ? say["speak.replaced", ("price", say.Price(card.Price, card.Currency))]
        : say["card.removed", ("name", slot.Dismissed?.Name ?? "")];

    /// <summary>The whole result of a turn, to be spoken once: the answer, each product with its price, and the pills that changed.</summary>
    public static string Announcement(TurnView view)
    {
        var (say, answer) = (view.Say, view.Answer);
        var text = Prose.PlainText(answer.Text, view.IsWhole);
        List<string> products = [];
        foreach (var card in answer.Cards ?? [])
        {
            // A product that the text names is not listed again; its price is said where it stands.
            var price = say.Price(card.Price, card.Currency);
            var named = text.IndexOf(card.Name, StringComparison.OrdinalIgnoreCase);
            if (named < 0)
            {
                products.Add($"{card.Name}, {price}.");
            }
            else if (!text.Contains(say.Amount(card.Price, card.Currency), StringComparison.Ordinal) && !text.Contains(price, StringComparison.Ordinal))
            {
                text = text.Insert(named + card.Name.Length, $" ({price})");
            }
        }

        var (now, before) = (view.Pills, view.EarlierPills);
        var added = now.Except(before).ToList();
        var dropped = answer.Reading is null ? [] : before.Except(now).Where(old => !added.Exists(pill => pill.Field == old.Field));
        string?[] parts =
        [
            answer.Fault is { } fault ? say[$"fault.{fault.Type}"] : null,
            text,
            .. products,
            .. answer.Components.Select(slot => slot.Content switch
            {
                OptionList list => $"{Unless(text, list.Question)} {say.List(list.Options, "format.or")}.",
                Confirmation confirmation => Unless(text, confirmation.Question),
                _ => null,
            }),
            .. answer.Notes,
            Facts(say, "speak.noted", added),
            Facts(say, "speak.dropped", dropped),
        ];
        return PlainText.OneLine(string.Join(' ', parts));
    }

    /// <summary>An answer as text to copy.</summary>
    public static string AsText(Turn turn)
    {
        var say = Phrases.For(turn.Language);
        var products = (turn.Answer.Cards ?? []).Select(card => $"{card.Name}, {say.Price(card.Price, card.Currency)} {card.Url}".TrimEnd());
        return $"{Prose.PlainText(turn.Answer.Text, turn.Answer.Fault is null)}\n\n{string.Join('\n', products)}".Trim();
    }

    private static string Unless(string said, string sentence) => said.Contains(sentence, StringComparison.Ordinal) ? "" : sentence;

    private static string? Facts(Phrases say, string phrase, IEnumerable<Pill> pills) =>
        string.Join(", ", pills.Select(pill => pill.Field == BriefField.Exclusions ? $"{pill.Label} {pill.Value}" : pill.Value)) is { Length: > 0 } facts
            ? say[phrase, ("facts", facts)]
            : null;
}
