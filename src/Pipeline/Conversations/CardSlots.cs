using GiftChat.Pipeline.Answering;

namespace GiftChat.Pipeline.Conversations;

/// <summary>A place in an answer's row of cards. It is empty when its card was turned down and nothing could replace it.</summary>
/// <param name="Dismissed">The card that an undo would bring back.</param>
internal sealed record CardSlot(int Position, Card? Card, Card? Dismissed);

internal static class CardSlots
{
    public static IReadOnlyList<CardSlot> Slots(this Answer answer)
    {
        List<Card?> cards = [.. answer.Cards ?? []];
        foreach (var gap in answer.Dismissals.Where(dismissal => dismissal.ReplacementId is null).OrderBy(dismissal => dismissal.Position))
        {
            cards.Insert(gap.Position, null);
        }

        return [.. cards.Select((card, position) => new CardSlot(position, card, answer.LastDismissal(position)?.Card))];
    }

    public static Answer Dismiss(this Answer answer, CardSlot slot, Card? replacement) =>
        answer.With(slot.Position, replacement) with { Dismissals = [.. answer.Dismissals, new(slot.Card!, slot.Position, replacement?.Id)] };

    public static Answer Undo(this Answer answer, int position) => answer.LastDismissal(position) is { } last
        ? answer.With(position, last.Card) with { Dismissals = [.. answer.Dismissals.Where(dismissal => dismissal != last)] }
        : answer;

    private static Dismissal? LastDismissal(this Answer answer, int position) => answer.Dismissals.LastOrDefault(dismissal => dismissal.Position == position);

    private static Answer With(this Answer answer, int position, Card? card) =>
        answer with { Cards = [.. answer.Slots().Select(slot => slot.Position == position ? card : slot.Card).OfType<Card>()] };
}
