using GiftChat.Web.Rendering;

namespace GiftChat.Web.Chat;

/// <summary>What one connection has been sent of an answer's text. A finished block is sent once; only the open one is replaced.</summary>
internal sealed class ProseStream
{
    private const int SmallBlock = 600;

    private IReadOnlyList<string>? sent;

    /// <summary>The event that brings the page up to date, if one is due.</summary>
    /// <param name="isPause">Nothing has happened for a while, so hold nothing back.</param>
    public (string Name, string Html)? Next(TurnView view, bool isPause)
    {
        var blocks = Prose.Blocks(view.Answer.Text, view.IsWhole);
        var isRunning = view.Turn.IsRunning;
        if (sent is null ? blocks.Count == 0 && isRunning : blocks.SequenceEqual(sent))
        {
            return null;
        }

        var open = view.Id("open");
        var last = blocks.Count > 0 ? blocks[^1] : "";
        if (sent is not { Count: > 0 } || blocks.Count < sent.Count || !blocks.Take(sent.Count - 1).SequenceEqual(sent.SkipLast(1)))
        {
            sent = blocks;
            return ("text", Partials.Into(view.Id("message"), $"{string.Concat(blocks.SkipLast(1))}<div id=\"{open}\">{last}</div>"));
        }

        // A long block waits until it has grown by a fifth, which keeps the bytes in step with its length.
        if (isRunning && !isPause && blocks.Count == sent.Count && last.Length > SmallBlock && last.Length < sent[^1].Length * 1.2)
        {
            return null;
        }

        var closed = string.Concat(blocks.SkipLast(1).Skip(sent.Count - 1));
        sent = blocks;
        return ("block", (closed == "" ? "" : Partials.Into(open, closed, "beforebegin")) + Partials.Into(open, last));
    }
}
