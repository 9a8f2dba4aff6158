using GiftChat.Pipeline.Conversations;
using GiftChat.Pipeline.Understanding;
using GiftChat.Web.Assets;
using GiftChat.Web.Chat;
using GiftChat.Web.Rendering;
using Microsoft.Extensions.Time.Testing;

namespace GiftChat.UnitTests.Web;

public class ProseTests
{
    [Theory]
    [InlineData("A **fine tro", "<p>A <strong>fine tro</strong></p>")]
    [InlineData("A **fine *old ", "<p>A <strong>fine <em>old</em></strong></p>")]
    [InlineData("A **", "<p>A</p>")]
    [InlineData("Use `a * b", "<p>Use <code>a * b</code></p>")]
    [InlineData("2 * 3 and \\*", "<p>2 * 3 and *</p>")]
    [InlineData("Ideas\n-", "<p>Ideas</p>")]
    [InlineData("```\n  a **", "<pre><code>  a **\n</code></pre>")]
    public void Half_written_Markdown_shows_no_marks(string markdown, string html) => Assert.Equal(html, string.Concat(Prose.Blocks(markdown, isWhole: false)).Trim());

    [Theory]
    [InlineData("[a **pot**](javascript:alert(1))", "<p>a <strong>pot</strong></p>")]
    [InlineData("see ![x](https://a.invalid/x.png)it", "<p>see it</p>")]
    [InlineData("[![x](https://a.invalid/x.png)](https://a.invalid)ok", "<p>ok</p>")]
    [InlineData("[pot][1]\n\n[1]: https://a.invalid", "<p>pot</p>")]
    [InlineData("<https://a.invalid>", "<p>https://a.invalid</p>")]
    [InlineData("<b hx-get=x>", "<p>&lt;b hx-get=x&gt;</p>")]
    [InlineData("```unseen\na\n```", "<pre><code>a\n</code></pre>")]
    [InlineData("# Big", "<h3>Big</h3>")]
    public void Markdown_yields_no_link_image_attribute_or_HTML(string markdown, string html) =>
        Assert.Equal(html, string.Concat(Prose.Blocks(markdown, isWhole: true)).Trim());

    [Theory]
    [InlineData("It is easy to wrap and post. ")]
    [InlineData("- It is easy to wrap and post.\n")]
    [InlineData("It is easy to wrap and post.\n\n")]
    public void The_bytes_of_a_stream_grow_in_step_with_its_text(string sentence)
    {
        int BytesFor(int sentences)
        {
            var stream = new ProseStream();
            return Enumerable.Range(1, sentences).Sum(count => stream.Next(Writing(string.Concat(Enumerable.Repeat(sentence, count))), isPause: false)?.Html.Length ?? 0);
        }

        Assert.InRange(BytesFor(400) / (double)BytesFor(100), 2, 5);
    }

    [Fact]
    public void The_skeleton_needs_expected_cards_and_160_characters_or_800_ms()
    {
        var time = new FakeTimeProvider();
        var rule = new SkeletonRule(time);
        var searching = new Answer { Reading = new(Intent.Search, 1, new("en")) };

        Assert.False(rule.Shows(searching with { Text = new('a', 159) }));
        Assert.True(rule.Shows(searching with { Text = new('a', 160) }));
        time.Advance(TimeSpan.FromMilliseconds(799));
        Assert.False(rule.Shows(searching));
        time.Advance(TimeSpan.FromMilliseconds(1));
        Assert.True(rule.Shows(searching));
        Assert.False(rule.Shows(searching with { Cards = [] }));
        Assert.False(rule.Shows(new Answer { Reading = new(Intent.Thanks, 1, new("en")), Text = new('a', 200) }));
    }

    [Theory]
    [InlineData("#000080", "#000080", "#9999cc")]
    [InlineData("#ffff00", "#6b6b00", "#ffff00")]
    public void An_accent_is_changed_only_in_the_theme_where_it_could_not_be_read(string accent, string light, string dark) =>
        Assert.Equal((light, dark), Accent.Shades(accent));

    private static TurnView Writing(string text) => new(new Turn(Ids.New(), "", null, new("", "en"), new() { Text = text }, default), null!);
}
