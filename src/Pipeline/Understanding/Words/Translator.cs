using System.Collections.Concurrent;
using GiftChat.Pipeline.Catalog;

namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>Puts a listing into rough English, word by word, so that the English word lists and the built-in embedder can read it.</summary>
internal sealed class Translator(Lexicon from)
{
    private static readonly (Cue Cue, string English)[] SmallWords = [(Cue.Comma, ","), (Cue.Open, ","), (Cue.Stop, ","), (Cue.And, "and"), (Cue.Or, "or")];

    private readonly ConcurrentDictionary<string, string> words = [];

    /// <summary>Null for a word that neither the topics nor the glossary have.</summary>
    public static string? EnglishOf(Piece piece) =>
        piece.Topic is { } topic ? (topic.Language == Lexicon.English.Language ? topic : topic.Concept.Words[0]).Lemma : piece.Gloss?.English;

    public Product Of(Product product) => product with
    {
        Name = Of(product.Name, keepsUnknown: true),
        Category = string.Join(" > ", WordFile.Split(product.Category, '>').Select(shelf => Of(shelf, keepsUnknown: true))),
        Description = Of(product.Description, keepsUnknown: false),
    };

    // An unknown word of a name may be its model or its maker. In a description it is only noise.
    private string Of(string text, bool keepsUnknown) => string.Join(' ', Tokenizer.Split(text)
        .Select(token => words.GetOrAdd(token.Text, _ => Of(token)) is { Length: > 0 } english ? english : keepsUnknown && token.IsWord ? token.Text : "")
        .Where(word => word != "")).Replace(" ,", ",", StringComparison.Ordinal).Trim(',');

    private string Of(Token token)
    {
        Token[] parts = !token.IsWord ? [token] : from.Read(token) is { } known ? [known] : Compounds.Split(token, from) ?? [];
        var pieces = Tagger.Tag([.. parts], from, CatalogVocabulary.None);
        var english = string.Join(' ', pieces.Select(piece => EnglishOf(piece) ?? Array.Find(SmallWords, word => piece.Is(word.Cue)).English)).Trim();

        // A case ending does the work of a preposition: a "teekann sõelaga" is no sieve.
        var isBent = english.Length > 1 && token.IsWord && from.Entry(parts[^1] with { Stems = [] }) is null;
        return isBent && from.Grammar.IsAccompanying(token.Key) ? $"with {english}"
            : isBent && from.Grammar.IsReceiving(token.Key) ? $"for {english}"
            : english;
    }
}
