namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>Decides which language reads each word of one message, splitting compounds and mending spelling on the way.</summary>
internal sealed class WordResolver(Lexicon language, CatalogVocabulary vocabulary)
{
    // Searching for a near word is the one costly step, so a page of noise gets only so many tries.
    private int triesLeft = 24;

    public IEnumerable<Token> Resolve(Token token) => token.IsWord
        ? Known(token) is { } known ? [known] : Unknown(token with { Stems = language.Grammar.Stems(token.Key) })
        : [token];

    private Token? Known(Token token) => language.Read(token) ?? Lexicon.All.Where(other => other != language)
        .Select(other => other.Read(token) ?? Borrowed(token, other)).FirstOrDefault(read => read is not null);

    private Token? Borrowed(Token token, Lexicon source) =>
        source.Read(token, language.Grammar) is { } read && read.Stems.Count > 0 && token.Key.Length > 4 ? read : null;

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
        // Without a dictionary an unknown word is most likely a real one; so is a short one with a capital, which is a name.
        var isName = char.IsUpper(token.Text[0]) && token.Text.Any(char.IsLower) && token.Key.Length < 7;
        if (isName || (!language.HasDictionary && token.Key.Length < 6))
        {
            return language.HasDictionary ? null : Respelt(token, token.Key.Replace('y', 'u'));
        }

        var nearest = token.Stems.Where(stem => stem.Length >= (language.HasDictionary ? 4 : 6)).Prepend(token.Key)
            .Select(form => language.Speller.Nearest(form, language.HasDictionary) is var (word, slips) ? (word + Ending(token.Key, form), slips) : default((string, int)?))
            .Append(vocabulary.Speller.Nearest(token.Key, isBold: false))
            .OfType<(string Word, int Slips)>().OrderBy(found => found.Slips).Select(found => found.Word).FirstOrDefault();
        if (nearest is null)
        {
            return language.HasDictionary ? null : Respelt(token, token.Key.Replace('y', 'u'));
        }

        return Respelt(token, nearest) ?? token with { Text = nearest, Key = nearest, IsCorrected = true };
    }

    private static string Ending(string key, string stem) => key.StartsWith(stem, StringComparison.Ordinal) ? key[stem.Length..] : "";

    private Token? Respelt(Token token, string key) => language.Read(token with { Text = key, Key = key, IsCorrected = true });
}
