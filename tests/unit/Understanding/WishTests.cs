using GiftChat.Pipeline.Understanding;

namespace GiftChat.UnitTests.Understanding;

public class WishTests
{
    [Theory]
    [InlineData("teapot, at least €20 and under €50", 20, 50)]
    [InlineData("teapot, I spent €90 on the last one, now under €30", null, 30)]
    public void A_line_of_a_wish_list_has_both_its_limits_and_no_earlier_price(string line, int? min, int max) =>
        Assert.Equal(new Budget(min, max), MessageReader.ReadWish(line, new Brief("en"), Chat.Vocabulary).Budget);
}
