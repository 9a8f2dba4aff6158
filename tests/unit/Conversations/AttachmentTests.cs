using System.Text;
using GiftChat.Pipeline.Conversations;

namespace GiftChat.UnitTests.Conversations;

public class AttachmentTests
{
    [Theory]
    [InlineData("a.txt", "1. tööriistad\r\n\r\n- [ ] tea, green\n42\n")]
    [InlineData("a.csv", "Priority,Wish\nhigh,tööriistad\nlow,\"tea, green\"\n")]
    [InlineData("a.CSV", "1;tööriistad;10\n2;tea, green;4\n")]
    public void Each_line_or_row_is_a_wish_in_any_encoding(string name, string text) => Assert.All(
        new[] { Encoding.UTF8, new UTF8Encoding(false), Encoding.Unicode, CodePagesEncodingProvider.Instance.GetEncoding(1257)! },
        encoding => Assert.Equal(["tööriistad", "tea, green"], Attachments.Read(name, [.. encoding.Preamble, .. encoding.GetBytes(text)], false).Wishes));

    [Theory]
    [InlineData(1257, "šokolaad")]
    [InlineData(1252, "crème brûlée set")]
    public void A_code_page_is_told_as_in_a_catalogue(int page, string wish) =>
        Assert.Equal([wish], Attachments.Read("a.txt", CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetBytes(wish), false).Wishes);

    [Theory]
    [InlineData("a.txt", " \n", 1, "FileEmpty")]
    [InlineData("a.txt", "tea\n", 21, "FileLines")]
    [InlineData("a.txt", "tea ", 20_000, "TooLarge")]
    [InlineData("a.txt", "PK\u0003\u0004", 1, "FileType")]
    [InlineData("a.docx", "tea", 1, "FileType")]
    [InlineData("a.webp", "RIFF....WEBP.", 1, "FileType")]
    public void What_cannot_be_used_is_refused_with_its_cause(string name, string text, int times, string cause)
    {
        var bytes = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(text, times)));

        Assert.Equal(cause, Assert.Throws<RefusedException>(() => Attachments.Read(name, bytes, acceptsPhotos: false)).Reason.ToString());
    }
}
