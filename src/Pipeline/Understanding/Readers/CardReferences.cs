using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>Works out which of the shown cards a message points at.</summary>
internal static class CardReferences
{
    private const int LongestQuestion = 30;

    /// <summary>"The second one", "#2", "the last", "the cheapest". The words are taken, so they are no age or amount.</summary>
    public static List<Card> ByPosition(Message message, Dialogue dialogue)
    {
        var cards = dialogue.Cards;
        var found = new List<Card>();
        var numbersArePositions = message.Has(Cue.Compare, Cue.Similar) || message.Values(Cue.Aspect).Contains(nameof(Aspect.Overview))
            || (message.Pieces.Count == 1 && dialogue.AskedFor is null && !Kinship.IsYoung(dialogue.Brief.Recipient));
        foreach (var piece in cards.Count == 0 || message.WordCount > LongestQuestion ? [] : message.Pieces)
        {
            var isCounted = piece.Is(Cue.Number) && (piece.Previous.Is(Cue.Position) || (numbersArePositions && !piece.Tokens[0].IsWord))
                && !piece.Previous.Is(Cue.Currency) && !piece.Next.Is(Cue.Currency, Cue.Years, Cue.Old, Cue.Measure);
            var meant = isCounted || piece.Is(Cue.Ordinal) ? At(cards, piece) : Placed(cards, piece.ValueOf(Cue.Position) ?? piece.ValueOf(Cue.Extreme));
            if (meant.Count > 0 && (isCounted || CanBeCard(piece, cards)))
            {
                piece.IsTaken = true;
                found.AddRange(meant);
            }
        }

        return [.. found.Distinct()];
    }

    /// <summary>The cards whose names hold the message's words, with the words that did so.</summary>
    public static (List<Card> Cards, List<Piece> Words) ByName(Message message, Dialogue dialogue)
    {
        var words = message.WordCount > LongestQuestion ? [] : message.Pieces.Where(piece => piece.IsContent && piece.Key.Length > 2 && !piece.IsTaken).ToList();
        foreach (var shown in words.Count == 0 ? [] : dialogue.Showings)
        {
            var names = shown.Select(card => (Card: card, Words: NameWords(card))).ToList();
            var hits = words.Select(word => (Word: word, Cards: names.Where(name => Names(word, name.Words)).Select(name => name.Card).ToList()))
                .Where(hit => hit.Cards.Count > 0).ToList();
            if (hits.Count == 0)
            {
                continue;
            }

            // Each run of words names the cards that have most of them: "the red mug and the teapot".
            var runs = hits.GroupBy(hit => hit.Word.Behind().FirstOrDefault(piece => piece.Is(Cue.And, Cue.Or, Cue.Compare, Cue.With, Cue.Comma)));
            var cards = runs.SelectMany(run => run.SelectMany(hit => hit.Cards).CountBy(card => card).GroupBy(count => count.Value, count => count.Key).MaxBy(tie => tie.Key)!);
            return ([.. cards.Distinct()], hits.ConvertAll(hit => hit.Word));
        }

        return ([], []);
    }

    /// <summary>"It" is the card last spoken of; where there is none, the answer covers them all.</summary>
    public static List<Card> ByPronoun(Message message, Dialogue dialogue) =>
        dialogue.Focus.Count > 0 && (dialogue.Focus.Count > 1 || !message.Has(Cue.Them, Cue.Compare)) ? [.. dialogue.Focus] : [.. dialogue.Cards];

    private static List<Card> At(IReadOnlyList<Card> cards, Piece number) => number.Number is not { } place || place % 1 != 0 || place < 1 || place > cards.Count ? []
        : number.Is(Cue.Ordinal) && place == 1 && number.Next is { Number: 2 } two && two.Is(Cue.Number) ? [.. cards.Take(2)]
        : [cards[(int)place - 1]];

    private static List<Card> Placed(IReadOnlyList<Card> cards, string? place) => place switch
    {
        "last" => [cards[^1]],
        "last-two" => [.. cards.TakeLast(2)],
        "middle" => [cards[cards.Count / 2]],
        "cheapest" => [cards.MinBy(card => card.Price)!],
        "dearest" => [cards.MaxBy(card => card.Price)!],
        _ => [],
    };

    // "First birthday", "last year" and "her second baby" count other things.
    private static bool CanBeCard(Piece piece, IReadOnlyList<Card> cards) =>
        !piece.Previous.Is(Cue.My, Cue.Their) && !piece.Next.Is(Cue.Occasion, Cue.Years, Cue.Months, Cue.Weeks, Cue.Measure, Cue.Label) && !piece.Next.IsSomeone
        && (!piece.Next.IsContent || piece.Behind().Any(earlier => earlier.Is(Cue.Asks, Cue.Aspect, Cue.Compare, Cue.Similar, Cue.Choose)) || cards.Any(card => Names(piece.Next, NameWords(card))));

    private static HashSet<string> NameWords(Card card) =>
        [.. Tokenizer.Split(card.Name).SelectMany(token => Lexicon.All[0].Grammar.Stems(token.Key).Append(token.Key))];

    private static bool Names(Piece word, HashSet<string> name) => word.Tokens.All(token => name.Contains(token.Key) || token.Stems.Any(stem => stem.Length > 2 && name.Contains(stem)))
        || (word.Topic?.Concept.Words.Exists(term => Tokenizer.Fold(term.Lemma) is var key
            && (name.Contains(key) || (term.Language != Lexicon.All[0].Language && key.Length > 3 && name.Any(part => part.EndsWith(key, StringComparison.Ordinal))))) ?? false);
}
