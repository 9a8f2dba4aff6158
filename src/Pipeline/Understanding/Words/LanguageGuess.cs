namespace GiftChat.Pipeline.Understanding.Words;

internal static class LanguageGuess
{
    private const int MostWords = 60;
    private const int FewWords = 4;

    /// <summary>The language that the words vote for; <paramref name="current"/> unless another clearly wins.</summary>
    /// <param name="isSettled">The conversation has a language already, which one borrowed noun must not change.</param>
    public static Lexicon Of(IReadOnlyList<Token> tokens, Lexicon current, bool isSettled, CatalogVocabulary vocabulary)
    {
        var votes = Lexicon.All.ToDictionary(lexicon => lexicon, _ => 0);
        var words = tokens.Where(token => token.IsWord).Take(MostWords).ToList();
        for (var place = 0; place < words.Count; place++)
        {
            var nameLength = Math.Max(NameLength(words, place), vocabulary.MakerAt(words, place) is { Length: > 1 } maker ? maker.Length : 0);
            if (nameLength > 0)
            {
                place += nameLength - 1;
            }
            else if (words[place].Key.Length > 1 && !IsPersonalName(words, place) && Vote(words[place]) is var (lexicon, weight))
            {
                votes[lexicon] += weight;
            }
        }

        if (words.Count <= FewWords && votes.Values.Sum() == 0)
        {
            votes = Lexicon.All.ToDictionary(lexicon => lexicon, lexicon => words.Count(word => IsMisspelt(word, lexicon, vocabulary)));
        }

        var (best, most) = votes.MaxBy(vote => vote.Value);
        return most - votes[current] >= (isSettled ? 2 : 1) ? best : current;
    }

    private static bool IsMisspelt(Token word, Lexicon lexicon, CatalogVocabulary vocabulary) => word.Key.Length >= 6 && !vocabulary.Has(word)
        && Lexicon.All.All(other => other.Read(word) is null) && lexicon.Speller.Nearest(word.Key, isBold: false) is not null;

    private static bool IsPersonalName(List<Token> words, int place) => place > 0 && words[place].IsCapitalised && char.IsLower(words[place - 1].Text[0]);

    private static int NameLength(List<Token> words, int place) =>
        Lexicon.English.Root.Longest(words, place) is ({ Topics: [{ Concept.Kind: TopicKind.Name }, ..] }, var length) ? length : 0;

    private static (Lexicon, int)? Vote(Token token)
    {
        var lower = token.Text.ToLowerInvariant();
        if (Lexicon.All.FirstOrDefault(lexicon => lower.IndexOfAny(lexicon.Grammar.Letters) >= 0) is { } spelt)
        {
            return (spelt, spelt.Read(token) is null && char.IsUpper(token.Text[0]) ? 1 : 3);
        }

        var readings = Lexicon.All.Select(lexicon => lexicon.Read(token)).OfType<Token>().ToList();
        if (readings.Count == 0)
        {
            var compounds = Lexicon.All.Select(lexicon => Compounds.Split(token, lexicon)).OfType<Token[]>();
            readings = [.. compounds.Where(Compounds.IsKnown).Select(parts => parts[^1])];
        }

        // A word of two languages counts for neither, unless it is a cue in one and a mere dictionary word in the other.
        var listed = readings.FindAll(reading => reading.Lexicon!.Entry(reading) is not null);
        var cues = listed.Count == 1 ? listed.FindAll(reading => reading.Lexicon!.Entry(reading)!.Meanings.Length > 0) : [];
        if ((readings.Count > 1 ? cues : readings) is not [{ Lexicon: { } only }] || only.Entry(token)?.Has(Cue.Currency) == true)
        {
            return null;
        }

        // Other languages borrow from English far more than it does from them.
        return (only, (cues.Count > 0 ? 2 : 1) + (only == Lexicon.English || readings.Count > 1 ? 0 : 1));
    }
}
