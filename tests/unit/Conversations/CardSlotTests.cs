using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Conversations;

namespace GiftChat.UnitTests.Conversations;

public class CardSlotTests
{
    [Fact]
    public void Cards_keep_their_places_through_gaps_and_every_step_can_be_undone()
    {
        var answer = new Answer { Cards = [Card("a"), Card("b"), Card("c")] };

        answer = answer.Dismiss(answer.Slots()[2], Card("d"));
        answer = answer.Dismiss(answer.Slots()[2], null);
        answer = answer.Dismiss(answer.Slots()[0], null);

        Assert.Equal("-b-", Row(answer));
        Assert.Equal("-bd", Row(answer.Undo(2)));
        Assert.Equal("abc", Row(answer.Undo(2).Undo(0).Undo(2).Undo(2)));
    }

    private static Card Card(string id) => new(id, id, 1, "EUR", "", "");

    private static string Row(Answer answer) => string.Concat(answer.Slots().Select(slot => slot.Card?.Id ?? "-"));
}
