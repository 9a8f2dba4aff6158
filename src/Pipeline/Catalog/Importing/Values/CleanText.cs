using System.Buffers;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using GiftChat.Pipeline.Catalog.Importing.Files;
using GiftChat.Pipeline.Conversations;

namespace GiftChat.Pipeline.Catalog.Importing.Values;

/// <summary>Reduces a cell to plain text. Only HTML's own tags count as markup, so "Size &lt;M&gt;" and "&lt;3" survive.</summary>
internal static partial class CleanText
{
    private const RegexOptions Markup = RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.CultureInvariant;
    private const string TagEnd = """(?:[\s/](?>"[^"<]*"|[^<>])*)?>""";
    private const int LongestLine = 300;
    private const int LongestText = 5000;

    // Pasted pages carry kilobytes of styles before their first word.
    private const int LongestMarkup = 200_000;

    private static readonly SearchValues<char> Untidy = SearchValues.Create(
        [.. Enumerable.Range(0, 0x10000).Select(code => (char)code).Where(letter => letter != ' ' && (char.IsWhiteSpace(letter) || IsUnseen(letter)))]);

    /// <summary>A name or a label.</summary>
    public static string Line(string cell) => Shorten(Tidy(WithoutHtml(cell), lineBreak: ' '), LongestLine);

    /// <summary>A description, with a line for each paragraph or list item.</summary>
    public static string Paragraphs(string cell) => Shorten(Tidy(WithoutHtml(cell), lineBreak: '\n'), LongestText);

    public static string Normalize(string text, NormalizationForm form) => Ascii.IsValid(text)
        ? text
        : (text.AsSpan().ContainsAnyInRange('\ud800', '\uffff') ? NotCharacters().Replace(text, "") : text).Normalize(form);

    private static bool IsUnseen(char letter) => char.IsControl(letter) || letter is '\u00ad' or '\u200b' or '\ufeff' or (>= '\u202a' and <= '\u202e');

    private static string Shorten(string text, int length) => text.Length <= length ? text : PlainText.Shorten(text, length);

    private static string WithoutHtml(string text)
    {
        text = text.Length > LongestMarkup ? text[..LongestMarkup] : text;

        // Twice, since feeds often escape their HTML once more.
        for (var round = 0; round < 2 && text.AsSpan().ContainsAny('<', '&'); round++)
        {
            text = BlockTag().Replace(CellEnd().Replace(Invisible().Replace(text, " "), " "), "\n");
            text = WebUtility.HtmlDecode(InlineTag().Replace(text, ""));
        }

        return text;
    }

    /// <summary>Single spaces and line breaks, composed accents, and no control characters.</summary>
    private static string Tidy(string text, char lineBreak)
    {
        text = Normalize(text.Contains('\e') ? TerminalColour().Replace(text, "") : text, NormalizationForm.FormC);
        if (!text.AsSpan().ContainsAny(Untidy) && !text.Contains("  ", StringComparison.Ordinal))
        {
            return text.Trim();
        }

        var tidy = new StringBuilder(text.Length);
        char? gap = null;
        foreach (var letter in text)
        {
            if (letter is '\n' or '\r' or Table.ListSeparator)
            {
                gap = lineBreak;
            }
            else if (char.IsWhiteSpace(letter))
            {
                gap ??= ' ';
            }
            else if (!IsUnseen(letter))
            {
                (gap is { } space && tidy.Length > 0 ? tidy.Append(space) : tidy).Append(letter);
                gap = null;
            }
        }

        return tidy.ToString();
    }

    [GeneratedRegex(@"<!--.*?(?:-->|$)|<(script|style|title|svg|xml|template|noscript)[\s>].*?(?:</\1\s*>|$)", Markup)]
    private static partial Regex Invisible();

    [GeneratedRegex("</t[dh]>", Markup)]
    private static partial Regex CellEnd();

    [GeneratedRegex("</?(?:p|div|br|hr|li|ul|ol|dl|dt|dd|h[1-6]|table|tr|"
        + "blockquote|pre|section|article|header|footer|figure|figcaption|details|summary)" + TagEnd, Markup)]
    private static partial Regex BlockTag();

    [GeneratedRegex(
        @"</?(?:a|b|i|u|(?-i:s)|em|strong|span|font|sup|sub|small|big|mark|code|abbr|cite|del|ins|strike|center|label|img|meta|link|iframe|video|source|"
        + @"button|form|input|html|head|body|main|nav|aside|thead|tbody|tfoot|col|colgroup|caption|td|th|wbr|\w+:\w+|!doctype)" + TagEnd
        + @"|<[a-z][\w-]*\s+[\w-]+=[^<>]*>|</[a-z][\w-]*>", Markup)]
    private static partial Regex InlineTag();

    [GeneratedRegex(@"\e\[[0-9;]*m")]
    private static partial Regex TerminalColour();

    [GeneratedRegex(@"[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]|[\ufffe\uffff]")]
    private static partial Regex NotCharacters();
}
