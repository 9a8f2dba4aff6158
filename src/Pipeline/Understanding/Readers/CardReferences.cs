using GiftChat.Pipeline.Answering;
using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>The cards whose names hold a message's words, and the words that named them.</summary>
internal sealed record NamedCards(IReadOnlyList<Card> Cards, IReadOnlyList<Piece> Words);

/// <summary>Works out which of the shown cards a message points at.</summary>
internal static class CardReferences
{
    private const int LongestQuestion = 30;

    /// <summary>"The second one", "#2", "the last", "the cheapest one". The words are taken, so they are no age or amount.</summary>
    public static List<Card> ByPosition(Message message, Dialogue dialogue)
    {
        var cards = dialogue.Cards;
        var found = new List<Card>();
        var isLoneNumber = message.Pieces.Count == 1 && dialogue.AskedFor is null && !Kinship.IsYoung(dialogue.Brief.Recipient);
        var digitsArePositions = isLoneNumber || message.Has(Cue.Compare, Cue.Similar) || message.Has(Cue.Aspect, nameof(Aspect.Overview));
        foreach (var piece in cards.Count == 0 || message.WordCount > LongestQuestion ? [] : message.Pieces)
        {
            var isCounted = piece.Is(Cue.Number) && (piece.Previous.Is(Cue.Position) || (digitsArePositions && !piece.Tokens[0].IsWord))
                && !piece.Previous.Is(Cue.Currency) && !piece.Next.Is(Cue.Currency, Cue.Years, Cue.Old, Cue.Measure);
            var meant = isCounted || piece.Is(Cue.Ordinal) ? At(cards, piece) : Placed(cards, piece.ValueOf(Cue.Position));
            if (meant.Count > 0 && (isCounted || CanBeCard(piece, cards)))
            {
                piece.IsTaken = true;
                found.AddRange(meant);
            }
        }

        return [.. found.Distinct()];
    }

    /// <summary>Looks through the latest cards first, and then through earlier ones.</summary>
    public static NamedCards ByName(Message message, Dialogue dialogue)
    {
        var words = message.Pieces.Where(piece => piece.IsContent && piece.Key.Length > 2 && !piece.IsTaken).ToList();
        foreach (var shown in words.Count == 0 || message.WordCount > LongestQuestion ? [] : dialogue.Showings)
        {
            var names = shown.Select(card => (Card: card, Words: NameWords(card))).ToList();
            var hits = words.SelectMany(word => names.Where(name => Names(word, name.Words)).Select(name => (Word: word, name.Card))).ToList();
            if (hits.Count > 0)
            {
                // Each run of words names the cards that have most of them: "the red mug and the teapot".
                var runs = hits.GroupBy(hit => hit.Word.Behind().FirstOrDefault(piece => piece.Is(Cue.And, Cue.Or, Cue.Compare, Cue.With, Cue.Comma)));
                var cards = runs.SelectMany(run => run.CountBy(hit => hit.Card).GroupBy(count => count.Value, count => count.Key).MaxBy(tie => tie.Key)!);
                return new NamedCards([.. cards.Distinct()], [.. hits.Select(hit => hit.Word).Distinct()]);
            }
        }

        return new NamedCards([], []);
    }

    /// <summary>"It" is the card last spoken of; where there is none, the answer covers them all.</summary>
    public static IReadOnlyList<Card> ByPronoun(Message message, Dialogue dialogue) =>
        dialogue.Focus.Count > (message.Has(Cue.Them, Cue.Compare) ? 1 : 0) ? dialogue.Focus : dialogue.Cards;

    private static List<Card> At(IReadOnlyList<Card> cards, Piece number) => number.Number switch
    {
        1 when number.Is(Cue.Ordinal) && number.Next.Number == 2 && number.Next.Is(Cue.Number) => [.. cards.Take(2)],
        >= 1 and { } place when place <= cards.Count && place % 1 == 0 => [cards[(int)place - 1]],
        _ => [],
    };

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
    private static bool CanBeCard(Piece piece, IReadOnlyList<Card> cards)
    {
        var next = piece.Next;
        var countsOthers = piece.Previous.Is(Cue.My, Cue.Their) || next.IsSomeone
            || next.Is(Cue.Occasion, Cue.Years, Cue.Months, Cue.Weeks, Cue.Measure, Cue.Label);
        var isAskedOf = piece.Behind().Any(earlier => earlier.Is(Cue.Asks, Cue.Aspect, Cue.Compare, Cue.Similar, Cue.Choose));
        return !countsOthers && (!next.IsContent || isAskedOf || cards.Any(card => Names(next, NameWords(card))));
    }

    // The top of its category names a card too: "the book".
    private static HashSet<string> NameWords(Card card) =>
        [.. Tokenizer.Split($"{card.Name} {card.Category.Split('>')[0]}").SelectMany(token => Lexicon.English.Grammar.Stems(token.Key).Append(token.Key))];

    private static bool Names(Piece word, HashSet<string> name) =>
        word.Tokens.All(token => name.Contains(token.Key) || token.Stems.Any(stem => stem.Length > 2 && name.Contains(stem)))
        || (word.Topic is { } topic && topic.Concept.Words.Exists(term => IsIn(term, name)));

    private static bool IsIn(TopicWord term, HashSet<string> name)
    {
        var key = Tokenizer.Fold(term.Lemma);
        var endsCompounds = key.Length > 3 && Lexicon.For(term.Language).Grammar.JoinsCompounds;
        return name.Contains(key) || (endsCompounds && name.Any(part => part.EndsWith(key, StringComparison.Ordinal)));
    }
}
