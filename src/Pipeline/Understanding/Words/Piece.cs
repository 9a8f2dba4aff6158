namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>One unit of a message: a phrase with its meanings, a topic, a number or a plain word. It knows its neighbours.</summary>
internal sealed class Piece
{
    // Looking around stops this far out, which keeps reading linear.
    private const int Reach = 8;

    /// <summary>What lies before the first piece and after the last, so that looking around needs no checks.</summary>
    public static readonly Piece Edge = new([new Token("", ".", false)], [new Meaning(Cue.Stop)]);

    public Piece(IReadOnlyList<Token> tokens, IReadOnlyList<Meaning> meanings)
    {
        Tokens = tokens;
        Meanings = meanings;
        Previous = Next = Edge ?? this;
    }

    public IReadOnlyList<Token> Tokens { get; }

    public IReadOnlyList<Meaning> Meanings { get; }

    public TopicWord? Topic { get; init; }

    public Gloss? Gloss { get; init; }

    /// <summary>An author or brand, as the catalogue spells it.</summary>
    public string? Maker { get; init; }

    public decimal? Number { get; init; }

    public WordClass Class { get; init; }

    /// <summary>It has a capital letter that the start of a sentence or the style of a headline does not explain.</summary>
    public bool IsName { get; set; }

    /// <summary>A reader has used it, so it means nothing more.</summary>
    public bool IsTaken { get; set; }

    public int Place { get; set; }

    public Piece Previous { get; set; }

    public Piece Next { get; set; }

    public string Key => Tokens[^1].Key;

    public string Text => string.Concat(Tokens.Select((token, place) => place == 0 || token.IsTail ? token.Text : " " + token.Text));

    public bool IsGlued => Tokens[0].IsGlued;

    /// <summary>Null for a sign, a number and a word of no language that we know.</summary>
    public Grammar? Grammar => Tokens[^1].Lexicon?.Grammar;

    public TopicKind? Kind => Topic?.Concept.Kind;

    public Gender? Gender => ValueOf(Cue.Gender) is { } gender ? Enum.Parse<Gender>(gender) : null;

    public bool IsGoods => Topic is { IsTerm: true, Concept.Kind: TopicKind.Goods or TopicKind.Media };

    public bool IsPlural => Grammar?.IsPlural(Key) ?? false;

    /// <summary>A word of its own whose case ending says "for": "diivanile".</summary>
    public bool IsReceiving => !Tokens[0].IsTail && Grammar?.IsReceiving(Key) == true && Tokens[^1].Lexicon!.Entry(Tokens[^1] with { Stems = [] }) is null;

    /// <summary>"Mum's", also when typed as "mums".</summary>
    public bool IsOwner => IsPlural || HasApostrophe;

    public bool HasApostrophe => Tokens[^1].Text.Length > Key.Length;

    /// <summary>A word that no list explains.</summary>
    public bool IsPlain => Meanings.Count == 0 && Topic is null && Maker is null;

    public bool IsContent => Meanings.Count == 0 || Topic is not null;

    public bool IsPunctuation => Is(Cue.Stop, Cue.Comma, Cue.Open, Cue.Close, Cue.Dash, Cue.Slash);

    public bool IsLineEnd => Tokens[0].Text.StartsWith('\n');

    public bool IsSomeone => Is(Cue.Person, Cue.Stranger);

    public bool Is(params ReadOnlySpan<Cue> cues)
    {
        for (var place = 0; place < Meanings.Count; place++)
        {
            foreach (var cue in cues)
            {
                if (Meanings[place].Cue == cue)
                {
                    return true;
                }
            }
        }

        return false;
    }

    public string? ValueOf(Cue cue) => Meanings.FirstOrDefault(meaning => meaning.Cue == cue && meaning.Value is not null).Value;

    /// <summary>The pieces before this one, nearest first, as far as the start of the sentence.</summary>
    public IEnumerable<Piece> Behind() => Walk(piece => piece.Previous);

    public IEnumerable<Piece> Ahead() => Walk(piece => piece.Next);

    /// <summary>The nearest earlier piece of the sentence that is not skipped.</summary>
    public Piece Before(Func<Piece, bool> skip) => Behind().FirstOrDefault(piece => !skip(piece)) ?? Edge;

    public Piece After(Func<Piece, bool> skip) => Ahead().FirstOrDefault(piece => !skip(piece)) ?? Edge;

    private IEnumerable<Piece> Walk(Func<Piece, Piece> step)
    {
        var piece = step(this);
        for (var count = 0; count < Reach && !piece.Is(Cue.Stop); count++, piece = step(piece))
        {
            yield return piece;
        }
    }
}
