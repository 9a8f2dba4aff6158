namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>Decides which language reads each word of one message, splitting compounds and mending spelling on the way.</summary>
internal sealed class WordResolver(Lexicon language, CatalogVocabulary vocabulary, int wordCount)
{
    private const int ShortestGuess = 6;
    private const int FewWords = 5;

    // Searching for a near word is the one costly step, so a page of noise gets only so many tries.
    private int triesLeft = 24;

    public IEnumerable<Token> Resolve(Token token) => token.IsWord
        ? Known(token) is { } known ? [known] : Unknown(token with { Stems = language.Grammar.Stems(token.Key) })
        : [token];

    private Token? Known(Token token) => language.Read(token) ?? Lexicon.All.Where(other => other != language && MayBeForeign(token, other))
        .Select(other => other.Read(token) ?? Borrowed(token, other)).FirstOrDefault(read => read is not null);

    // Endings make words of many names and slips: "Linda" is no Estonian bird. And "sõnad" is not "son" with an ending.
    private bool MayBeForeign(Token token, Lexicon other) => !token.Text.AsSpan().ContainsAny(language.Grammar.Letters)
        && (other.HasDictionary || token.Text.AsSpan().ContainsAny(other.Grammar.Letters) || (!token.IsCapitalised && token.Key.Length >= 5));

    // Names of things are borrowed and bent; words for people and small words are not.
    private Token? Borrowed(Token token, Lexicon source) =>
        token.Key.Length > 4 && source.Read(token, language.Grammar) is { } read && source.Entry(read) is not { Meanings.Length: > 0 } ? read : null;

    private Token[] Unknown(Token token)
    {
        if (triesLeft-- <= 0 || vocabulary.IsName(token))
        {
            return [token];
        }

        var parts = Compounds.Split(token, language);
        if (parts is not null && Compounds.IsKnown(parts))
        {
            return parts;
        }

        return !vocabulary.Has(token) && Corrected(token) is { } corrected ? [corrected] : parts ?? [token];
    }

    private Token? Corrected(Token token)
    {
        // A foreign keyboard has "y" for "ü".
        if (language.Grammar.Letters.Contains('ü') && Respelt(token, token.Key.Replace('y', 'u')) is { } typedAbroad)
        {
            return typedAbroad;
        }

        // A short word with a capital is likely a name; and without a dictionary, any short word is likely a real one.
        var shortest = language.HasDictionary ? 4 : ShortestGuess;
        var isName = token.IsCapitalised && token.Key.Length < 7;
        if (isName || token.Key.Length < shortest)
        {
            return null;
        }

        var nearest = token.Stems.Where(stem => stem.Length >= shortest && token.Key.StartsWith(stem, StringComparison.Ordinal)).Prepend(token.Key)
            .Select(stem => WithEnding(stem, token))
            .Append(vocabulary.Speller.Nearest(token.Key, isBold: false)).OfType<Correction>().MinBy(found => found.Slips);
        return nearest is null ? null : Respelt(token, nearest.Word) ?? token with { Text = nearest.Word, Key = nearest.Word, IsCorrected = true };
    }

    // The stem is mended and its ending put back.
    private Correction? WithEnding(string stem, Token token) =>
        language.Speller.Nearest(stem, isBold: language.HasDictionary) is { } found
        && (language.HasDictionary || IsWorthRisk(token with { Key = found.Word, Stems = [] }))
            ? found with { Word = found.Word + token.Key[stem.Length..] }
            : null;

    // With no dictionary, only words that matter are mended, and a topic only when it is long and the message is short.
    private bool IsWorthRisk(Token mended) => language.Entry(mended) is { } entry
        && (entry.Has(Cue.Person, Cue.Occasion, Cue.Gift, Cue.Like, Cue.Cheaper)
            || (entry.Topics.Length > 0 && mended.Key.Length > ShortestGuess && wordCount <= FewWords));

    private Token? Respelt(Token token, string key) => language.Read(token with { Text = key, Key = key, IsCorrected = true });
}
