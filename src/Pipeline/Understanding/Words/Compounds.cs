namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>Takes "luuleraamatut" apart into "luule" and "raamatut".</summary>
internal static class Compounds
{
    private const int ShortestPart = 3;

    // Beside an unknown part, a short known one is too often chance.
    private const int ShortestSurePart = 5;

    /// <summary>Null when the word is no compound. One of the parts may be unknown, and then has no lexicon.</summary>
    public static Token[]? Split(Token token, Lexicon lexicon) =>
        Split(token, lexicon, mostParts: 2) is { } two && IsKnown(two) ? two : Split(token, lexicon, mostParts: 3);

    public static bool IsKnown(Token[] parts) => Array.TrueForAll(parts, part => part.Lexicon is not null);

    private static Token[]? Split(Token token, Lexicon lexicon, int mostParts)
    {
        if (!lexicon.Grammar.JoinsCompounds || mostParts < 2 || token.Text.Length != token.Key.Length)
        {
            return null;
        }

        Token[]? knownTail = null, knownHead = null;
        for (var cut = ShortestPart; cut <= token.Key.Length - ShortestPart; cut++)
        {
            var head = new Token(token.Text[..cut], token.Key[..cut], token.IsGlued);
            head = head with { Stems = lexicon.Grammar.Stems(head.Key).FindAll(stem => stem.Length >= ShortestPart && IsLink(head.Key, stem)) };
            var tail = new Token(token.Text[cut..], token.Key[cut..], IsGlued: true) { IsTail = true };
            var headEntry = lexicon.Entry(head);
            var isHead = headEntry is not null && (CanJoin(headEntry) || headEntry.Has(Cue.Number));
            var readTail = lexicon.Read(tail) is { } read && CanEnd(lexicon.Entry(read), headEntry) ? read : null;
            if (isHead && (readTail is null ? Split(tail, lexicon, mostParts - 1) : [readTail]) is { } rest && IsKnown(rest))
            {
                return [head with { Lexicon = lexicon }, rest[0] with { IsTail = true }, .. rest[1..]];
            }

            var isSureTail = readTail is not null && tail.Key.Length >= ShortestSurePart && cut > ShortestPart && NamesWhole(lexicon.Entry(readTail)!);
            knownTail ??= isSureTail ? [head, readTail!] : null;
            var isSureHead = isHead && cut >= ShortestSurePart && tail.Key.Length > ShortestPart && headEntry!.Topics.Length > 0;
            knownHead = isSureHead ? [head with { Lexicon = lexicon }, tail] : knownHead;
        }

        return knownTail ?? knownHead;
    }

    // Only a linking vowel or a plural mark stands between the parts, never a whole case ending.
    private static bool IsLink(string head, string stem) => head.Length - stem.Length is 1 or 2 && "aeiu".Contains(head[^1]);

    private static bool CanJoin(PhraseNode entry) => entry.Topics.Length > 0 || entry is { IsOnlyGlossed: true, Gloss.Class: not WordClass.Other }
        || entry.Has(Cue.Person, Cue.Stranger, Cue.Occasion, Cue.Gift);

    // After a topic, a person is a lover of it or nothing: "kassiema" is no mother of the shopper's.
    private static bool CanEnd(PhraseNode? tail, PhraseNode? head) => tail is not null
        && (tail.Has(Cue.Number, Cue.Old, Cue.Currency, Cue.Fan, Cue.Measure)
            || (CanJoin(tail) && !(tail.Has(Cue.Person) && head is { Topics.Length: > 0 } or { Gloss: not null })));

    // Any kind of sock is a sock, but a word that happens to end like "frog" is seldom a frog.
    private static bool NamesWhole(PhraseNode tail) =>
        (tail.Has(Cue.Gift, Cue.Fan) && !tail.Has(Cue.Person)) || tail.Gloss?.Class == WordClass.Thing
        || tail.Topics.Any(topic => topic is { IsTerm: true, Concept.Kind: TopicKind.Goods or TopicKind.Media });
}
