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
}
