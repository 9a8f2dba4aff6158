using System.Net;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Renderers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace GiftChat.Web.Rendering;

/// <summary>An answer's Markdown as HTML. Whoever wrote it, it yields no link, image, attribute or raw HTML.</summary>
internal static partial class Prose
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().DisableHtml().UsePipeTables().Build();

    /// <summary>One string for each top-level block, so that a stream need resend only the last.</summary>
    public static IReadOnlyList<string> Blocks(string markdown, bool isWhole)
    {
        try
        {
            return [.. Parse(isWhole ? markdown : Mend(markdown)).Select(ToHtml).Where(html => html != "")];
        }
        catch (ArgumentException)
        {
            // Markdig refuses text that nests too deeply.
            return [$"<p>{WebUtility.HtmlEncode(markdown)}</p>"];
        }
    }

    public static string PlainText(string markdown, bool isWhole) =>
        WebUtility.HtmlDecode(Tag().Replace(string.Concat(Blocks(markdown, isWhole)), "")).Trim();

    private static MarkdownDocument Parse(string markdown)
    {
        var document = Markdown.Parse(markdown, Pipeline);
        foreach (var node in document.Descendants().ToList())
        {
            switch (node)
            {
                case LinkInline link:
                    link.ReplaceBy(new LiteralInline(""), copyChildren: !link.IsImage);
                    break;
                case AutolinkInline link:
                    link.ReplaceBy(new LiteralInline(link.Url));
                    break;
                case HeadingBlock heading:
                    heading.Level = 3;
                    break;
                case FencedCodeBlock code:
                    Markdig.Renderers.Html.HtmlAttributesExtensions.SetAttributes(code, new());
                    break;
                case Table table:
                    // Alignment would be a style attribute, which the CSP forbids.
                    table.ColumnDefinitions.Clear();
                    break;
            }
        }

        return document;
    }

    private static string ToHtml(Block block)
    {
        using var html = new StringWriter();
        var renderer = new HtmlRenderer(html);
        Pipeline.Setup(renderer);
        renderer.Render(block);
        return html.ToString();
    }

    /// <summary>Closes the emphasis and code spans that half-written text has left open, so that their marks never show.</summary>
    private static string Mend(string markdown)
    {
        if (Fence().Count(markdown) % 2 == 1)
        {
            return markdown.TrimEnd('`');
        }

        var text = UnfinishedMark().Replace(markdown, "").TrimEnd();
        var open = new Stack<string>();
        var paragraph = text[Math.Max(0, text.LastIndexOf("\n\n", StringComparison.Ordinal))..];
        foreach (Match mark in Mark().Matches(paragraph))
        {
            var next = paragraph.ElementAtOrDefault(mark.Index + mark.Length);
            if (open.TryPeek(out var innermost) && innermost == mark.Value)
            {
                open.Pop();
            }
            else if (innermost != "`" && next != default && !char.IsWhiteSpace(next))
            {
                open.Push(mark.Value);
            }
        }

        return text + string.Concat(open);
    }

    [GeneratedRegex(@"^ {0,3}```", RegexOptions.Multiline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"(?<![\\`])`(?!`)|(?<![\\*])\*{1,3}(?!\*)")]
    private static partial Regex Mark();

    [GeneratedRegex(@"(?<=^|\s)(\*{1,3}|`{1,2}|#{1,6}|-)\z")]
    private static partial Regex UnfinishedMark();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
