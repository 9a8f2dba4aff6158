using System.Net;
using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Answering.Model.Grounding;

/// <summary>Takes HTML, images and links out of a model's Markdown, because an API client may render whatever it is given.</summary>
internal static partial class Markup
{
    /// <summary>The result opens no tag and has no square bracket, so no joining of results can make a link or an element.</summary>
    public static string Strip(string text)
    {
        // Taking one thing out can put another together: "<<b>script>".
        for (var before = ""; before != text;)
        {
            before = text;
            text = Invisible().Replace(WebUtility.HtmlDecode(text), "");
            text = Link().Replace(Image().Replace(text, ""), "$1");
            text = TagStart().Replace(Tag().Replace(text, ""), "");
        }

        return text.Replace('[', '(').Replace(']', ')');
    }

    /// <summary>Whether the text has an address that a renderer could turn into a link, or a shopper could type.</summary>
    public static bool HasAddress(string text) => Address().IsMatch(Words.WithoutEmphasis(Words.Normalise(text)));

    // Joiners stay where emoji need them.
    [GeneratedRegex(@"(?<![\p{Cs}\p{So}\uFE0F])\u200D|[\p{Cf}\p{Cc}\p{Co}-[\n\t\u200D]]")]
    private static partial Regex Invisible();

    [GeneratedRegex(@"!\[[^\]]*\](?:\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])? ?")]
    private static partial Regex Image();

    [GeneratedRegex(@"\[([^\[\]]*)\](?:\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])")]
    private static partial Regex Link();

    [GeneratedRegex(@"<[a-zA-Z/!?][^<>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"<(?![\s\d\p{Sc}])")]
    private static partial Regex TagStart();

    [GeneratedRegex(
        @"://|\b(?i:www\.|(?:javascript|vbscript|mailto|data|tel|xmpp):\S)|\w@\w|\w\w\.[a-z]{2,}\b|\w\.(?i:com|net|org|eu|ee)\b|\b\d{1,3}(?:\.\d{1,3}){3}\b")]
    private static partial Regex Address();
}
