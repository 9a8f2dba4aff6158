namespace GiftChat.Pipeline.Understanding.Words;

/// <summary>A tree of phrases, one word to a level, so that the longest phrase is found in one walk.</summary>
internal sealed class PhraseNode
{
    private Dictionary<string, PhraseNode>? children;
    private bool bendsInside, bendsAtEnd;

    public Meaning[] Meanings { get; set; } = [];

    public TopicWord[] Topics { get; set; } = [];

    public Gloss? Gloss { get; set; }

    public bool IsListed => Meanings.Length + Topics.Length > 0;

    public bool IsOnlyGlossed => Gloss is not null && Meanings.Length == 0;

    public IEnumerable<KeyValuePair<string, PhraseNode>> Children => children ?? [];

    public bool Has(params Cue[] cues) => Meanings.Any(meaning => cues.Contains(meaning.Cue));

    public PhraseNode Add(string key, bool withEndings, bool isLast)
    {
        children ??= [];
        var child = children.GetValueOrDefault(key) ?? (children[key] = new PhraseNode());
        child.bendsInside |= withEndings && !isLast;
        child.bendsAtEnd |= withEndings && isLast;
        return child;
    }

    /// <summary>The longest phrase that starts at a token. Among equals, the word as typed beats its stems, and a cue's stem a glossary's.</summary>
    public (PhraseNode Node, int Length)? Longest(IReadOnlyList<Token> tokens, int start)
    {
        (PhraseNode Node, int Length)? best = IsListed || Gloss is not null ? (this, 0) : null;
        if (children is null || start == tokens.Count)
        {
            return best;
        }

        var token = tokens[start];
        var isWeak = false;
        for (var form = -1; form < token.Stems.Count; form++)
        {
            if (children.TryGetValue(form < 0 ? token.Key : token.Stems[form], out var child)
                && child.Longest(tokens, form < 0 || child.bendsInside ? start + 1 : tokens.Count) is var (node, length)
                && (form < 0 || length > 0 || child.bendsAtEnd) && length + (isWeak && !node.IsOnlyGlossed ? 2 : 1) > (best?.Length ?? -1))
            {
                (best, isWeak) = ((node, length + 1), form >= 0 && node.IsOnlyGlossed);
            }
        }

        return best;
    }
}
