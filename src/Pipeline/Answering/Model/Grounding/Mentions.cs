using System.Text;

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
            if (theirs > ours && !IsGeneralTalk(words[at..(at + theirs)], facts))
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

    /// <summary>A shop may sell something called "Board games"; someone who likes board games must still be spoken of.</summary>
    private static bool IsGeneralTalk(string[] name, Facts facts) => name switch
    {
        [var word] => Words.IsOrdinary(word) || (char.IsUpper(word[0]) ? facts.Subjects : facts.Listings).Contains(Words.Phrase(name), StringComparison.Ordinal),
        _ => (!char.IsUpper(name[0][0]) && facts.Subjects.Contains(Words.Phrase(name), StringComparison.Ordinal))
            || facts.Cards.Any(card => Words.Phrase(Words.Of(card.Brand ?? "")) == Words.Phrase(name)),
    };
}
