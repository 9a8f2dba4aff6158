using System.Text;
using System.Text.RegularExpressions;

namespace GiftChat.Pipeline.Answering.Model.Grounding;

/// <summary>The products that one sentence names.</summary>
/// <param name="Text">The sentence with <see cref="Mark"/> in place of each card's name, so that no check misreads a name.</param>
/// <param name="Cards">For each mark, the cards that go by that name.</param>
/// <param name="NamesAnother">It names a product of the catalogue that is not among the cards.</param>
internal sealed record Mentions(string Text, IReadOnlyList<Card[]> Cards, bool NamesAnother)
{
    public const char Mark = '\uE000';

    public static Mentions In(string sentence, Facts facts)
    {
        var places = Words.Word().Matches(sentence);
        var words = Words.Of(sentence);
        var (text, copied, named, namesAnother) = (new StringBuilder(), 0, new List<Card[]>(), false);
        for (var at = 0; at < words.Length; at++)
        {
            var lengths = facts.CardNames.Select(names => names.LengthAt(words.AsSpan(at))).ToArray();
            var (ours, theirs) = (lengths.DefaultIfEmpty().Max(), facts.Catalog.LengthAt(words.AsSpan(at)));
            if (theirs > ours && !IsGeneralTalk(words[at..(at + theirs)], IsSetOff(sentence, places[at], places[at + theirs - 1]), facts))
            {
                namesAnother = true;
            }
            else if (ours > 0)
            {
                var (start, last) = (places[at].Index, places[at += ours - 1]);
                text.Append(sentence[copied..start]).Append(Mark);
                copied = last.Index + last.Length;
                text.Append('*', sentence.AsSpan(start..copied).Count('*'));
                named.Add([.. facts.Cards.Where((_, card) => lengths[card] == ours)]);
            }
        }

        return new(text.Append(sentence[copied..]).ToString(), named, namesAnother);
    }

    private static bool IsSetOff(string sentence, Capture first, Capture last) =>
        sentence[..first.Index] is [.., '*' or '"' or '“'] && sentence[(last.Index + last.Length)..] is ['*' or '"' or '”', ..];

    /// <summary>A shop may sell things called "Thank you" and "Board games". We must still say the one, and speak of liking the other.</summary>
    private static bool IsGeneralTalk(string[] name, bool isSetOff, Facts facts)
    {
        var (phrase, capitals) = (Words.Phrase(name), name.Count(word => char.IsUpper(word[0])));
        if (name.All(Words.IsOrdinary))
        {
            return capitals == 0 || !(isSetOff || capitals > 2);
        }

        var known = (name.Length, capitals) switch
        {
            (1, 0) => facts.Listings,
            (1, _) or (_, 0) => facts.Subjects,
            _ => string.Concat(facts.Cards.Select(card => Words.Phrase(Words.Of(card.Brand ?? "")))),
        };
        return known.Contains(phrase, StringComparison.Ordinal);
    }
}
