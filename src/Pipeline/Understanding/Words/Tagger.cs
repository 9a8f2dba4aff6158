namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>Cuts tokens into pieces, taking at each place the longest phrase that any language or the catalogue knows.</summary>
internal static class Tagger
{
    private static readonly Dictionary<string, Meaning[]> Signs = new()
    {
        ["."] = [new(Cue.Stop)],
        ["?"] = [new(Cue.Stop), new(Cue.QuestionMark)],
        [","] = [new(Cue.Comma)],
        [":"] = [new(Cue.Colon), new(Cue.Adverb)],
        ["("] = [new(Cue.Open)],
        [")"] = [new(Cue.Close)],
        ["-"] = [new(Cue.Dash), new(Cue.To)],
        ["/"] = [new(Cue.Slash), new(Cue.To)],
        ["&"] = [new(Cue.And)],
        ["+"] = [new(Cue.And), new(Cue.MinAfter)],
        ["~"] = [new(Cue.About), new(Cue.To)],
        ["<"] = [new(Cue.Max)],
        [">"] = [new(Cue.Min)],
        ["%"] = [new(Cue.Measure)],
        ["#"] = [new(Cue.Label), new(Cue.Position)],
        ["€"] = [new(Cue.Currency, "EUR")],
        ["£"] = [new(Cue.Currency, "GBP")],
        ["$"] = [new(Cue.Currency, "USD/CAD/AUD/NZD/SGD")],
        ["¥"] = [new(Cue.Currency, "JPY/CNY")],
        ["₹"] = [new(Cue.Currency, "INR")],
        ["₽"] = [new(Cue.Currency, "RUB")],
        ["₴"] = [new(Cue.Currency, "UAH")],
        ["₩"] = [new(Cue.Currency, "KRW")],
        ["₱"] = [new(Cue.Currency, "PHP")],
    };

    public static List<Piece> Tag(List<Token> tokens, Lexicon language, CatalogVocabulary vocabulary)
    {
        var pieces = new List<Piece>();
        for (var place = 0; place < tokens.Count; place += pieces[^1].Tokens.Count)
        {
            var phrase = Phrase(tokens, place, language);
            pieces.Add(CatalogName(tokens, place, phrase, pieces.LastOrDefault(Piece.Edge), vocabulary) ?? phrase ?? Single(tokens[place], vocabulary));
        }

        return pieces;
    }

    private static Piece? Phrase(List<Token> tokens, int place, Lexicon language)
    {
        (PhraseNode Node, int Length)? best = null;
        var own = tokens[place].Lexicon ?? language;
        foreach (var lexicon in Lexicon.All)
        {
            // A single word means only what it means in its own language: "male" is chess in Estonian alone.
            if (lexicon.Root.Longest(tokens, place) is { } found && (lexicon == own || found.Length > 1)
                && found.Length + (lexicon == own ? 1 : 0) > (best?.Length ?? 0))
            {
                best = found;
            }
        }

        if (best is not var (node, length))
        {
            return null;
        }

        // "sõber" is a friend, but as the end of "kassisõber" it is a lover of cats.
        var isFan = tokens[place].IsTail && node.Meanings.Contains(new Meaning(Cue.Fan, "tail"))
            && own.Entry(tokens[place - 1]) is not { Meanings.Length: > 0 };
        var meanings = node.Meanings.Where(meaning => (meaning is (Cue.Fan, "tail")) == isFan).ToArray();
        var isFiller = length == 1 && meanings.Contains(new Meaning(Cue.Filler));
        return new Piece(tokens.GetRange(place, length), meanings)
        {
            Topic = isFiller ? null : AsSpelt(node.Topics, tokens[place]),
            Gloss = node.Gloss,
            Class = node.Gloss?.Class ?? WordClass.Unknown,
        };
    }

    // "köök" and "kook" share a key; the diacritics, when typed, tell them apart.
    private static TopicWord? AsSpelt(TopicWord[] topics, Token token)
    {
        static bool IsAccented(string word) => !System.Text.Ascii.IsValid(word.AsSpan(0, Math.Min(3, word.Length)));
        var isAccented = IsAccented(token.Text) && token.Lexicon?.Grammar.Letters.Length > 0;
        return Array.Find(topics, topic => IsAccented(topic.Lemma) == isAccented) ?? (isAccented ? null : topics.FirstOrDefault());
    }

    private static Piece? CatalogName(List<Token> tokens, int place, Piece? phrase, Piece previous, CatalogVocabulary vocabulary)
    {
        var known = phrase?.Tokens.Count ?? 0;
        if (vocabulary.MakerAt(tokens, place) is { } maker && maker.Length > known)
        {
            // A brand named like a common word counts only when it is plainly used as a name.
            var isMarked = previous.Is(Cue.By) || (previous.Is(Cue.Like, Cue.From) && tokens[place].IsCapitalised);

            // One word of a longer name is somebody else: "Linford Christie".
            var isSurname = maker.Length == 1 && previous.IsPlain && previous.Tokens[0].IsCapitalised;
            if ((!maker.IsCommon || isMarked) && !isSurname)
            {
                return new Piece(tokens.GetRange(place, maker.Length), []) { Maker = maker.Name };
            }
        }

        return vocabulary.CategoryAt(tokens, place) is var (category, length) && length > known
            ? new Piece(tokens.GetRange(place, length), []) { Topic = category }
            : null;
    }

    private static Piece Single(Token token, CatalogVocabulary vocabulary)
    {
        if (token.IsWord)
        {
            return new Piece([token], []) { Class = vocabulary.IsGoods(token) ? WordClass.Thing : token.Lexicon?.ClassOf(token) ?? WordClass.Unknown };
        }

        var isCurrency = char.GetUnicodeCategory(token.Key[0]) == System.Globalization.UnicodeCategory.CurrencySymbol;
        var meanings = Signs.GetValueOrDefault(token.Key) ?? [new Meaning(token.Number is not null ? Cue.Number : isCurrency ? Cue.Currency : Cue.Filler)];
        return new Piece([token], meanings) { Number = token.Number };
    }
}
