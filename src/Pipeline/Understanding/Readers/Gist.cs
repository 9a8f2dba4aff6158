using GiftChat.Pipeline.Understanding.Words;

namespace GiftChat.Pipeline.Understanding.Readers;

/// <summary>What a message tells, in English, once the recipient, age, occasion and budget are taken out. It is for an embedder to read.</summary>
internal static class Gist
{
    public static string Of(IEnumerable<Piece> pieces, Lexicon language) =>
        string.Join(' ', pieces.Where(Tells).Select(piece => language == Lexicon.English ? piece.Text.ToLowerInvariant() : InEnglish(piece)).OfType<string>());

    public static IEnumerable<List<Piece>> Sentences(Message message)
    {
        var sentence = new List<Piece>();
        foreach (var piece in message.Pieces.Append(Piece.Edge))
        {
            sentence.Add(piece);
            if (piece.Is(Cue.Stop))
            {
                yield return sentence;
                sentence = [];
            }
        }
    }

    public static bool IsContent(Piece piece) => piece.IsContent && Tells(piece);

    private static bool Tells(Piece piece) => piece.Tokens[0].IsWord && !IsFact(piece)
        && !(piece.Is(Cue.My, Cue.For, Cue.Article) && IsFact(piece.After(next => next.Is(Cue.My, Cue.Article))));

    // The "piano" of "piano teacher" only says who is meant.
    private static bool IsFact(Piece piece) =>
        piece.IsTaken || piece.IsSomeone || piece.Next.ValueOf(Cue.Person) == "teacher"
        || piece.Is(Cue.Occasion, Cue.Currency, Cue.Budget, Cue.Greeting, Cue.Thanks)
        || (piece.Is(Cue.Gift) && piece.ValueOf(Cue.Gift) is null);

    private static string? InEnglish(Piece piece) =>
        Translator.EnglishOf(piece) ?? (piece.Is(Cue.Not) ? "not" : piece.Tokens[0].Lexicon == Lexicon.English || piece.IsName ? piece.Text : null);
}
