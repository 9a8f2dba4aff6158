using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Turns;
using GiftChat.Web.Visitors;

namespace GiftChat.Web.Chat;

/// <summary>Finds what a pressed button names, among the visitor's own turns.</summary>
internal static class FormValues
{
    public static async Task<Turn> TurnAsync(this TurnRunner runner, HttpContext http, string id) =>
        await runner.FindAsync(http.Visitor().Id, id) ?? throw new RefusedException(Refusal.NotFound);

    /// <summary>The slot of a <see cref="SlotView.Value"/>. Refused when another card has taken it since, so that a double press acts once.</summary>
    public static async Task<(Turn Turn, CardSlot Slot)> SlotAsync(this TurnRunner runner, HttpContext http, string value)
    {
        if (value.Split(':', 3) is not [var turnId, var position, var productId])
        {
            throw new RefusedException(Refusal.Invalid);
        }

        var turn = await runner.TurnAsync(http, turnId);
        var slot = turn.Answer.Slots().FirstOrDefault(slot => $"{slot.Position}" == position && (slot.Card?.Id ?? "") == productId);
        return (turn, slot ?? throw new RefusedException(Refusal.Expired));
    }
}
