namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>A shopper's text as a row of pieces, ready for the readers.</summary>
internal sealed class Message
{
    private const int TerseWords = 16;
    private const int StoryWords = 40;

    private readonly HashSet<Cue> cues;

    private Message(Lexicon lexicon, List<Piece> pieces, int wordCount)
    {
        (Lexicon, Pieces, WordCount) = (lexicon, pieces, wordCount);
        cues = [.. pieces.SelectMany(piece => piece.Meanings).Select(meaning => meaning.Cue)];
        foreach (var (place, piece) in pieces.Index())
        {
            piece.Place = place;
            piece.Previous = place > 0 ? pieces[place - 1] : Piece.Edge;
            piece.Next = place + 1 < pieces.Count ? pieces[place + 1] : Piece.Edge;
        }

        var words = pieces.FindAll(piece => piece.Tokens[0].IsWord && piece.Key.Length > 2 && !piece.Previous.Is(Cue.Stop));
        var small = words.FindAll(piece => !piece.IsContent);
        var isHeadline = small.Count(piece => char.IsUpper(piece.Tokens[0].Text[0])) * 2 > small.Count;
        words.ForEach(piece => piece.IsName = !isHeadline && char.IsUpper(piece.Tokens[0].Text[0]));
    }

    public Lexicon Lexicon { get; }

    public string Language => Lexicon.Language;

    public IReadOnlyList<Piece> Pieces { get; }

    public int WordCount { get; }

    /// <summary>In a terse message nearly every noun is meant; in a story most are scenery.</summary>
    public bool IsTerse => WordCount <= TerseWords;

    public bool IsStory => WordCount > StoryWords;

    /// <param name="language">The language to keep unless the text clearly shows another.</param>
    /// <param name="isSettled">Earlier turns were held in that language.</param>
    public static Message Parse(string text, string language, CatalogVocabulary vocabulary, bool isSettled = true)
    {
        var typed = Tokenizer.Split(text);
        var lexicon = LanguageGuess.Of(typed, Lexicon.For(language), isSettled, vocabulary);
        var wordCount = typed.Count(token => token.IsWord);
        var tokens = typed.SelectMany(new WordResolver(lexicon, vocabulary, wordCount).Resolve).ToList();
        return new Message(lexicon, NumberJoiner.Join(Tagger.Tag(tokens, lexicon, vocabulary)), wordCount);
    }

    /// <summary>The pieces with this cue that no reader has used.</summary>
    public IEnumerable<Piece> All(Cue cue) => cues.Contains(cue) ? Pieces.Where(piece => !piece.IsTaken && piece.Is(cue)) : [];

    public bool Has(params ReadOnlySpan<Cue> wanted)
    {
        foreach (var cue in wanted)
        {
            if (All(cue).Any())
            {
                return true;
            }
        }

        return false;
    }

    public bool Has(Cue cue, string value) => Values(cue).Contains(value);

    public IEnumerable<string> Values(Cue cue) =>
        All(cue).SelectMany(piece => piece.Meanings).Where(meaning => meaning.Cue == cue).Select(meaning => meaning.Value).OfType<string>();
}
