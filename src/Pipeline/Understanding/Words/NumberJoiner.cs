using System.Globalization;

namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>Makes one piece of "a hundred and fifty", "1k", "25th" and "30s".</summary>
internal static class NumberJoiner
{
    private const int MostWords = 6;

    public static List<Piece> Join(List<Piece> pieces)
    {
        var joined = new List<Piece>(pieces.Count);
        for (var place = 0; place < pieces.Count;)
        {
            var (piece, count) = ValueOf(pieces[place], Cue.Number) is { } number ? Cardinal(pieces, place, number)
                : ValueOf(pieces[place], Cue.Ordinal) is { } ordinal ? (new Piece(pieces[place].Tokens, pieces[place].Meanings) { Number = ordinal }, 1)
                : ValueOf(pieces[place], Cue.Decade) is { } decade ? (new Piece(pieces[place].Tokens, pieces[place].Meanings) { Number = decade }, 1)
                : (pieces[place], 1);
            joined.Add(piece);
            place += count;
        }

        return joined;
    }

    private static (Piece, int) Cardinal(List<Piece> pieces, int start, decimal value)
    {
        Piece At(int place) => place < pieces.Count ? pieces[place] : Piece.Edge;
        var inWords = pieces[start].Number is null;
        var end = start + 1;
        while (end - start < MostWords)
        {
            var skip = inWords && value % 100 == 0 && value > 0 && At(end).Is(Cue.And) ? 1 : 0;
            var next = At(end + skip);
            if (next.Number is not null || ValueOf(next, Cue.Number) is not { } part)
            {
                break;
            }

            // The hundreds of "one thousand five hundred" multiply only the five.
            if (inWords && part == 100 && value > 1000 && value % 1000 is > 0 and < 10 and var hundreds)
            {
                (value, end) = (value + (hundreds * 99), end + 1);
                continue;
            }

            // "One hundred and two hundred" are two numbers.
            if (skip == 1 && ValueOf(At(end + 2), Cue.Number) == 100)
            {
                break;
            }

            var multiplies = part is 100 or 1000 && value < part && skip == 0;
            if (!multiplies && !(inWords && value >= 20 && (value % 100 == 0 ? part < 100 : value % 10 == 0 && part < 10)))
            {
                break;
            }

            (value, end) = (multiplies ? value * part : value + part, end + skip + 1);
        }

        var mark = At(end);
        var cue = Cue.Number;
        if (inWords && value % 10 == 0 && ValueOf(mark, Cue.Ordinal) is < 10 and var last)
        {
            (value, cue) = (value + last, Cue.Ordinal);
        }
        else if (mark.IsGlued && (mark.Is(Cue.OrdinalMark) || (mark.Text == "." && IsNumbered(At(end + 1)))))
        {
            cue = Cue.Ordinal;
        }
        else if (mark.Is(Cue.DecadeMark) && value % 10 == 0)
        {
            cue = Cue.Decade;
        }

        end += cue == Cue.Number ? 0 : 1;
        return (new Piece([.. pieces[start..end].SelectMany(piece => piece.Tokens)], [new Meaning(cue)]) { Number = value }, end - start);
    }

    // A full stop makes an ordinal ("60. sünnipäev") only before a word that can be numbered, and only if no new sentence starts there.
    private static bool IsNumbered(Piece piece) =>
        piece.Is(Cue.Occasion, Cue.Label, Cue.Measure) && piece.Tokens[0].Lexicon != Lexicon.English && char.IsLower(piece.Text[0]);

    private static decimal? ValueOf(Piece piece, Cue cue) => !piece.Is(cue) ? null
        : piece.Number ?? (piece.ValueOf(cue) is { } value ? decimal.Parse(value, CultureInfo.InvariantCulture) : null);
}
