using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Answering.Model.Grounding;

/// <summary>
/// Gathers tokens into pieces that can be checked alone: sentences, list items, headings. A model's thinking, scripts and
/// comments are left out. However the text is cut into tokens, the pieces are the same.
/// </summary>
/// <param name="names">Product names, which may have a full stop inside.</param>
internal sealed partial class Sentences(IReadOnlyList<string> names)
{
    /// <summary>A bracket or bold that is still open after this much will never close.</summary>
    private const int LongestWait = 600;

    private string pending = "";

    /// <summary>The pieces that this token completes. Each begins with the white space that came before it.</summary>
    public IEnumerable<string> Add(string token)
    {
        pending += token;
        while (TakeOne() is { } piece)
        {
            yield return piece;
        }
    }

    /// <summary>What is left when the text has ended.</summary>
    public string Rest() => HiddenStart().Match(pending) is { Success: true } unclosed ? pending[..unclosed.Index] : pending;

    private string? TakeOne()
    {
        while (true)
        {
            var visible = Rest();
            if (End().Matches(visible).Select(end => visible[..(end.Index + end.Length)]).FirstOrDefault(IsWhole) is { } piece)
            {
                pending = pending[piece.Length..];
                return piece;
            }

            if (Hidden().Match(pending, visible.Length) is not { Success: true } hidden)
            {
                return null;
            }

            pending = pending.Remove(hidden.Index, hidden.Length);
        }
    }

    private bool IsWhole(string piece)
    {
        if (piece.Length > LongestWait || pending.AsSpan(piece.Length).StartsWith("\n\n"))
        {
            return true;
        }

        var lastWord = piece[(piece.LastIndexOfAny([' ', '\n', '*']) + 1)..];
        return !Unclosed().IsMatch(piece) && piece.AsSpan().Count("**") % 2 == 0
            && (lastWord == "" || !names.Any(name => name.Contains(lastWord + " ", StringComparison.OrdinalIgnoreCase)));
    }

    [GeneratedRegex("""
        (?: [!?…] | (?<! \b(?:\p{L}|\d+|(?i:mrs?|ms|dr|st|no|nr|vol|vs|approx|ca|incl|nt|sh|tk|umb)) ) \. | (?<=\d[.,]\d\d|\p{Sc}\d+) \. ) ["'”’)*_]* (?=\s)
        # After "24." or "No." only a capital shows that a sentence has ended, and never after the number of a list item.
        | (?<=\w[^\n\w]+\d+) \. (?=\s+\**\p{Lu})
        # A line ends a piece when a new block follows. A mere line break may fall inside a price.
        | \S (?=[ \t\r]*\n[ \t\r]*(?:[\n\#|>`] | [-*+][ ] | \d+[.)][ ]))
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex End();

    [GeneratedRegex(@"\[[^\]]*\z|\]\([^)]*\z|<[a-zA-Z/][^>]*\z")]
    private static partial Regex Unclosed();

    [GeneratedRegex(@"<(?:think|thinking|reasoning|script|style)[\s>]|<!--", RegexOptions.IgnoreCase)]
    private static partial Regex HiddenStart();

    [GeneratedRegex(@"\G(?:<(\w+)[\s>].*?</\1\s*>|<!--.*?-->)", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex Hidden();
}
