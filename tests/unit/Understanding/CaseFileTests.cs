namespace GiftChat.UnitTests.Understanding;

public class CaseFileTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Understanding", "Cases");

    public static TheoryData<string> Files => [.. Directory.GetFiles(Folder).Select(path => Path.GetFileName(path)).Order()];

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_message_is_read_as_it_is_labelled(string file)
    {
        var cases = ReadingCase.In(File.ReadLines(Path.Combine(Folder, file))).ToList();

        var misses = cases.SelectMany(item => item.Misses(new Chat().Say(item.Messages)).Select(miss => $"{string.Join(" >> ", item.Messages)}\n  {miss}")).ToList();

        Assert.NotEmpty(cases);
        Assert.True(misses.Count == 0, string.Join('\n', misses));
    }

    // These labels were never reviewed against the reader, and some need sums or knowledge of the world, so not all can pass.
    [Theory]
    [InlineData("Requests", 0.97)]
    [InlineData("HeldOut", 0.9)]
    public void Recipient_age_and_budget_are_all_right_in_nearly_every_request(string folder, double leastShare)
    {
        var cases = ReadingCase.In(Directory.GetFiles(Path.Combine(Folder, "..", folder)).SelectMany(File.ReadLines)).ToList();

        var right = cases.Count(item => !item.Misses(new Chat().Say(item.Messages)).Any(ReadingCase.IsOfMainFact));

        Assert.InRange((double)right / cases.Count, leastShare, 1);
    }
}
